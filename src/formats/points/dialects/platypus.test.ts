import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it("reads Platypus's solutions", async () => {
  const solution = (objectives: number[], constraint: number) => ({
    variables: [0.5],
    objectives,
    constraints: [constraint],
  });
  const file = await read(JSON.stringify([solution([1, 2], 0), solution([0, 0], 3)]));
  expect(file).toMatchObject({ objectives: ['f1', 'f2'], variables: ['x1'], usable: [0] });
});
