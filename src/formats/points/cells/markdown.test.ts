import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  ['plain', '| Model | a | b |\n|---|--:|:-:|\n| x | 1.5 | 4 |\n| y | 2 | 3 |\n'],
  ['without outer bars', 'Model | a | b\r\n:--- | ---: | ---:\r\nx | 1.5 | 4\r\ny | 2 | 3'],
  [
    'in a page',
    '# Results\n\nWe ran 2, in 3 days.\n\n| **Model** | a | b |\n| - | - | - |\n| [x](u) | **1.5** | 4 |\n| `y\\|z` | 2 | _3_ |\n\nSee 4.\n',
  ],
  ['with units and numbered labels', '| # | a | b |\n|--|--|--|\n| #1 | 1,5 % | $4 |\n| #2 | 2 % | $3 |\n'],
  ['as psql prints it', ' id | a | b\n----+---+---\n  1 | 1.5 | 4\n  2 | 2 | 3\n(2 rows)\n'],
  ['as a grid', '+---+---+\n| a | b |\n+===+===+\n| 1.5 | 4 |\n+---+---+\n| 2 | 3 |\n+---+---+\n'],
])('reads a table %s', async (_, text) => {
  expect(await read(text)).toMatchObject({
    objectives: ['a', 'b'],
    values: [
      [1.5, 4],
      [2, 3],
    ],
  });
});

it('reads the first of two tables, and leads to the second', async () => {
  const text = '|a|b|\n|---|---|\n|1|2|\n\n|c|d|\n|---|---|\n|3|4|\n';
  expect(await read(text)).toMatchObject({
    values: [[1, 2]],
    said: expect.stringContaining('further table, from line 5'),
  });
  expect((await read(text, { skip: 4 })).objectives).toEqual(['c', 'd']);
});

it('takes no row of missing values for a rule', async () => {
  expect((await read('a|b\n-|-\n1|2\n')).usable).toEqual([1]);
});
