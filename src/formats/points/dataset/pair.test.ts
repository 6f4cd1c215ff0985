import { expect, it } from 'vitest';
import { blobOf, joined, load } from '../../testing/files.ts';
import { readPointFile } from '../blob.ts';
import { datasetOf } from './dataset.ts';
import { pairVariables } from './pair.ts';
import { rowsToCsv } from './write.ts';

it('lets the user pair a file of variables by position', async () => {
  const points = await load('1 2\n2 1\n');
  const paired = datasetOf(pairVariables(points, await readPointFile(blobOf('0.1 0.2\n0.3 0.4\n'))));
  expect(joined(rowsToCsv(paired.table, paired.layout, [1]))).toBe('f1,f2,x1,x2\n2,1,0.3,0.4\n');
  const short = await readPointFile(blobOf('0.1 0.2\n'));
  expect(() => pairVariables(points, short)).toThrow('has 1 row, but the points have 2 rows');
});

it("lets the user add a true front, matched by name or position and in the user's signs", async () => {
  const frontOf = async (front: string) => (await load('a,b\n1,2\n', { maximize: ['b'] }, front)).trueFront?.data;
  expect(await frontOf('b,a\n5,0.5\n')).toEqual(Float64Array.of(0.5, -5));
  expect(await frontOf('0.5 5\n')).toEqual(Float64Array.of(0.5, -5));
  await expect(frontOf('1 2 3\n')).rejects.toThrow('The front has 3 objectives, but the points have 2');
});

it('lets the user take the chosen columns from a front of the same shape, where no header names them', async () => {
  const frontOf = async (points: string, front: string) =>
    (await load(points, { objectives: [2, 1] }, front)).trueFront?.data;
  expect(await frontOf('1 2\n', '3 4\n')).toEqual(Float64Array.of(4, 3));
  expect(await frontOf('1 2 9\n', '3 4 9\n')).toEqual(Float64Array.of(4, 3));
  expect(await frontOf('1 2 9\n', '3 4\n')).toEqual(Float64Array.of(3, 4));
});
