import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it('lets the user give every role by position or range, and order the objectives', async () => {
  const options = { variables: ['1-2'], objectives: [4, 3], constraints: [5], generation: 6, maximize: [3] };
  const file = await read('.1 .2 1 2 -1 1\n.3 .4 3 4 1 2\n', options);
  expect(file).toMatchObject({
    values: [
      [2, 1],
      [4, 3],
    ],
    variables: ['x1', 'x2'],
    maximize: [false, true],
    usable: [0],
  });
});

it('lets the user say where constraints are met', async () => {
  const text = 'f1,f2,g1\n1,1,-1\n1,1,0\n1,1,1\n1,1,\n';
  expect((await read(text, { feasible: 'nonnegative' })).usable).toEqual([1, 2]);
  expect((await read(text, { feasible: 'zero' })).usable).toEqual([1]);
});

it.each([
  [{ objectives: ['cots', 'mass'] }, 'objectives: "cots" is not a column; did you mean "cost"?'],
  [{ objectives: [1, 9] }, 'out of range'],
  [{ objectives: [1, 2], variables: [2] }, 'is also in "objectives"'],
  [{ maximize: ['id'] }, 'is not an objective'],
])('refuses the options %j', async (options, message) => {
  await expect(read('cost,mass,id\n1,2,3\n', options)).rejects.toThrow(message);
});

it.each([
  ['cost', 'did you mean "Cost (EUR)" (column 1)?'],
  ['Mass', 'did you mean "Mass, dry (kg)" (column 2)?'],
  ['price', 'give its name or position: 1 "Cost (EUR)", 2 "Mass, dry (kg)"'],
])('gives the position of the column that %s may mean', async (name, hint) => {
  await expect(read('Cost (EUR);Mass, dry (kg)\n1;2\n', { maximize: [name] })).rejects.toThrow(hint);
});
