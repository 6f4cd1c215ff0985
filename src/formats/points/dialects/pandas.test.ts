import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

it('asks for a choice between a point and numbered columns', async () => {
  const text = '0,1,2\n0.5,0.25,0.1\n';
  await expect(read(text)).rejects.toThrow(/could be a point or the numbers of the columns.*"header"/);
  expect((await read(text, { header: true })).values).toHaveLength(1);
  expect((await read(text, { header: false })).values).toHaveLength(2);
});

it.each(['0,1\n12,5\n11,6\n13,7\n', '0;1;2\n1,5;5;2\n0,5;6;3\n3;7;9\n', '0\t1\n0.3\t4.5\n0.2\t\n0.5\t5\n'])(
  'takes a first line that would dominate all for the header, and says so: %j',
  async (text) => {
    const { values, said } = await read(text, { objectives: ['1', '2'] });
    expect(values).toHaveLength(3);
    expect(said).toContain("taken for pandas' header");
    expect(await front(text, { header: false })).toEqual([0]);
  },
);

it.each([
  ['the end of a front', '0,1\n1,0\n'],
  ['a point that a late row escapes', `0 1\n${'5 5\n'.repeat(30_000)}1 0\n`],
  ['a row of JSON', '[[0, 1], [2, 3]]'],
])('leaves %s a point', async (_, text) => {
  expect((await read(text)).values[0]).toEqual([0, 1]);
});

it.each([
  ['by default', '{"a":{"0":1.5,"1":2},"b":{"0":4,"1":null}}'],
  ['after sorting', '{"a":{"7":1.5,"2":2},"b":{"7":4,"2":null}}'],
  ['with labels', '{"a":{"x":1.5,"y":2},"b":{"x":4,"y":null}}'],
  ['as split', '{"columns":["a","b"],"index":[5,3],"data":[[1.5,4],[2,null]]}'],
  ['as split without an index', '{"columns":["a","b"],"data":[[1.5,4],[2,null]]}'],
  ['by index', '{"1":{"a":1.5,"b":4},"0":{"a":2,"b":null}}'],
  ['as a table', '{"schema":{"fields":[]},"data":[{"index":0,"a":1.5,"b":4},{"index":1,"a":2,"b":null}]}'],
])('reads to_json() %s', async (_, text) => {
  expect(await read(text)).toMatchObject({
    objectives: ['a', 'b'],
    values: [
      [1.5, 4],
      [2, NaN],
    ],
  });
});

it('takes the index of to_string() for no objective', async () => {
  expect(await front('     0    1\n0  6.5  4.5\n1  2.5  3.5\n')).toEqual([1]);
});
