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
