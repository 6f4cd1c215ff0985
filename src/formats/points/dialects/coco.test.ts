import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it("reads COCO's archive, whose rows may lack their variables", async () => {
  const file = await read(
    '% instance = 1\n% function evaluation | 2 objectives | 2 variables\n1\t5\t6\t0.1\t0.2\n9\t3\t4\n',
  );
  expect(file).toMatchObject({
    values: [
      [5, 6],
      [3, 4],
    ],
    variables: ['x1', 'x2'],
  });
});

it('reads a merged archive, which names only its instances', async () => {
  const text = '% instance = 1, name = f1_i1\n%\n0 9e1 1\n52 40 5 0.1 2\n% instance = 2\n0 3 4\n';
  expect(await read(text)).toMatchObject({
    values: [
      [90, 1],
      [40, 5],
      [3, 4],
    ],
    variables: ['x1', 'x2'],
  });
  expect((await read(text, { run: 2 })).usable).toEqual([2]);
});

it('leaves other files with such a comment alone', async () => {
  expect((await read('% instance = 3\n0.5 1 2\n')).values).toEqual([[0.5, 1, 2]]);
});
