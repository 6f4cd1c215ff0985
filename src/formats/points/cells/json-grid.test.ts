import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  ['{"a": [1, 2], "b": [4, 3], "seed": 1}', ['a', 'b'], []],
  ['{"X": [[0.5], [0.6]], "F": [[1, 4], [2, 3]]}', ['f1', 'f2'], ['x1']],
  ['{"names": ["p", "q"], "rows": [[1, 4], [2, 3]]}', ['f1', 'f2'], []],
])('reads the columns of %s', async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({
    objectives,
    variables,
    values: [
      [1, 4],
      [2, 3],
    ],
  });
});
