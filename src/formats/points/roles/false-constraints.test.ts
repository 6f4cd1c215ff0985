import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

it.each(['cv', 'CV', 'g1', 'G_2'])('carries a %s that no row would meet, and says so', async (name) => {
  const text = `${name};rmse;seconds\n5;0,3;10\n10;0,2;40\n`;
  expect(await read(text)).toMatchObject({
    objectives: ['rmse', 'seconds'],
    usable: [0, 1],
    said: expect.stringContaining('taken for no constraint'),
  });
  expect(await front(text, { constraints: [name] })).toEqual([]);
});

it.each([
  ['beside conventional objectives', 'f1,f2,cv\n1,2,5\n', []],
  ['under a name that leaves no doubt', 'a,b,violation\n1,2,5\n', []],
  ['that one row meets', 'a,b,cv\n1,1,5\n2,2,0\n', [1]],
  ['that only a late row meets', `a,b,cv\n${'1,1,5\n'.repeat(30_000)}2,2,0\n`, [30_000]],
])('keeps a constraint %s', async (_, text, rows) => expect(await front(text)).toEqual(rows));

it('keeps one whose sense the user gave', async () => {
  expect(await front('a,b,g1\n1,2,5\n', { feasible: 'zero' })).toEqual([]);
});
