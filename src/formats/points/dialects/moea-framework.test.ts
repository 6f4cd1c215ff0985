import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

const declared = '# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n';
it.each([
  ['9 1 2 0\n9 2 1 4\n', ['x1'], [0]],
  ['1 2 0\n2 1 4\n', [], [0]],
  ['1 2\n//NFE=100\n2 1\n', [], [0, 1]],
])("reads MOEA Framework's columns from the width of %j", async (rows, variables, usable) => {
  expect(await read(declared + rows)).toMatchObject({
    values: [
      [1, 2],
      [2, 1],
    ],
    variables,
    usable,
  });
});

it('reads a declared direction, which the user can flip', async () => {
  const text = `${declared}# Objective.2.Definition=Maximize\n1 -2\n`;
  expect((await read(text)).maximize).toEqual([false, true]);
  expect((await read(text, { minimize: [2] })).maximize).toEqual([false, false]);
});
