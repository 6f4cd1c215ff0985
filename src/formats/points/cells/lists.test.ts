import { expect, it } from 'vitest';
import { blobOf, front, joined, load, read } from '../../testing/files.ts';
import { readPointFile } from '../blob.ts';
import { datasetOf } from '../dataset/dataset.ts';
import { pairVariables } from '../dataset/pair.ts';
import { rowsToCsv } from '../dataset/write.ts';

const VALUES = [
  [1, 5],
  [2, 2.5],
];

it.each([
  ['id,genome,fitness\n1,"[0.1, 0.2]","(1.0, 5.0)"\n2,"[0.3, 0.2]","(2.0, 2.5)"\n', 'fitness'],
  ['name;Scores\nx;[1, 5]\ny;[2, 2.5]\n', 'scores'],
  ['time;F\n0,5;[1. 5.]\n1,5;[2.  2.5]\n', 'F'],
  ['x\tout\n"[1, 2]"\tarray([1., 5.])\n"[3, 4]"\t(np.float64(2.0), np.float64(2.5))\n', 'out'],
  ['[{"id":1,"result":[1,5]},{"id":2,"result":[2,2.5]}]', 'result'],
  ['{"n":7,"values":[1,5]}\n{"n":8,"values":[2,2.5]}\n', 'values'],
])('spreads the lists of %j, with or without their name', async (text, name) => {
  expect((await read(text, { objectives: [name] })).values).toEqual(VALUES);
  expect((await read(text)).values).toEqual(VALUES);
});

it('moves no other column, adds no objective to those that there are, and exports no more than the file had', async () => {
  const text = 'shape,cost,mass\n"[3, 4]",1,5\n"[5, 6]",2,2.5\n';
  expect((await read(text, { objectives: [2, 3] })).values).toEqual(VALUES);
  const { values, dataset } = await read(text);
  expect(values).toEqual(VALUES);
  expect(joined(rowsToCsv(dataset.table, dataset.layout, [0, 1]))).toBe(text);
});

it('maximises all the items or one, and takes an empty cell or list for missing', async () => {
  const text = 'id,fitness\n1,"(1, 5)"\n2,\n3,()\n4,"(2, nan)"\n';
  expect(await read(text, { maximize: ['fitness'] })).toMatchObject({ maximize: [true, true], usable: [0] });
  expect((await read(text, { maximize: ['fitness_2'] })).maximize).toEqual([false, true]);
});

it('refuses a late list of another length only where it is used', async () => {
  const text = `a,b,list\n${'1,2,"[1, 2]"\n'.repeat(1200)}2,1,"[1, 2, 3]"\n`;
  expect(await front(text)).toEqual([0, 1200]);
  await expect(read(text, { objectives: ['list'] })).rejects.toThrow(/Line 1202, column 3 \("list"\).*another length/);
});

it('keeps the positions of a second file of variables', async () => {
  const points = await load('shape,a,b\n"[3, 4]",1,5\n', { variables: ['shape'] });
  const { layout, variables } = datasetOf(pairVariables(points, await readPointFile(blobOf('0.5\n'))));
  expect([layout.variables, [...variables.data]]).toEqual([
    [3, 4, 5],
    [0.5, 3, 4],
  ]);
});

it("refuses an accountant's minus in a constraint, and takes a tuple of one", async () => {
  const file = (cell: string) => `f1,f2,g1\n1,5,-1\n2,2.5,"${cell}"\n`;
  await expect(read(file('(0.510)'))).rejects.toThrow(/Line 3, column 3.*write it with a minus sign/);
  for (const cell of ['(-0.51,)', '(-0.51)', '[-0.51]']) expect((await read(file(cell))).usable).toHaveLength(2);
  expect((await read(file('(0.51,)'))).usable).toHaveLength(1);
});
