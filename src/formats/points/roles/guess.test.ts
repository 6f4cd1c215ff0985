import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it('guesses that a file without a header is all objectives', async () => {
  expect(await read('1 2 3 \r\n4 5 6 \r\n')).toMatchObject({ objectives: ['f1', 'f2', 'f3'], usable: [0, 1] });
});

it('guesses that numeric columns are objectives, less an index, an id and the run, and says so', async () => {
  const { objectives, said } = await read(',id,method,time,error,run\n0,7,a,1,2,1.0\n1,8,b,2,1,2.0\n');
  expect(objectives).toEqual(['time', 'error']);
  expect(said).toMatch(/does not name the objectives[^]*time and error[^]*2 runs are merged/);
});

it("guesses roles from conventional names, also in NumPy's comment", async () => {
  const file = await read('# gen x1 f1 f2 g1 time\n1 .5 1 2 -1 9\n1 .6 0 0 0.1 9\n2 .7 2 1 0 9\n');
  expect(file).toMatchObject({ objectives: ['f1', 'f2'], variables: ['x1'], usable: [0, 2] });
  expect([...(file.dataset.generation ?? [])]).toEqual([1, 1, 2]);
});
