import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

it.each([
  ['every row', 'rank;Kosten;Masse\n#1;10,5;5\n#2;8,5;7\n#3;12,5;9\n'],
  ['some rows, between tabs', 'Option\tcost\tmass\tnote\n% base\t10.5\t5\t\nlight\t8.5\t7\tx\n//old\t12.5\t9\t\n'],
  ['rows between spaces', 'name a b\n# seed 4\n#a 10.5 5\nb 8.5 7\n# 1 2\n#c 12.5 9\n'],
  ['rows under a title', 'Results\n\nname,a,b\n#a,10.5,5\n# remark, with, commas\n#b,8.5,7\nc,12.5,9\n'],
  ['rows under a row of groups', 'Design,Results,\nname,a,b\n#a,10.5,5\n#b,8.5,7\nc,12.5,9\n'],
])('reads labels that begin like a comment: %s', async (_, text) => {
  const { values, said } = await read(text);
  expect(values).toEqual([
    [10.5, 5],
    [8.5, 7],
    [12.5, 9],
  ]);
  expect(said).toContain('marked like a comment');
});

it('reports a slip in such a row', async () => {
  await expect(read('name,a,b\nx,1,2\n#2,about 3,1\ny,2,2\n')).rejects.toThrow('"about 3" is not a number');
});

it('does so past the rows that it has sampled', async () => {
  expect(await front(`name,a,b\n${'x,5,5\n'.repeat(3000)}#best,1,1\n`)).toEqual([3000]);
});

it.each(['a,b\n1,2\n#0,0\n2,1\n', '#x,0,0\nname,a,b\nx,1,2\ny,2,1\n', 'x,1,2\n#z,0,0\ny,2,1\n'])(
  'leaves a comment among numbers, above the header, or without one: %j',
  async (text) =>
    expect((await read(text)).values).toEqual([
      [1, 2],
      [2, 1],
    ]),
);

it('takes lists for the numbers of such a row', async () => {
  expect(await front('entry,fitness\n#1,"(2, 2)"\n#2,"(1, 1)"\n')).toEqual([1]);
});
