import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  'name,a,b\nx,timeout,OOM\ny,1,2\nz,2,1\n',
  'name;a;b\nx;n/a;–\ny;1,5;2\nz;2;1\n',
  'a\tb\nFAILED\tfailed\n1\t2\n2\t1\n',
  'name a b\nx Timeout 0\ny 1 2\nz 2 1\n',
  'Title\n\na,b\n[kg],[s]\n—,crashed\n1,2\n2,1\n',
])('keeps the header above a failed first run: %j', async (text) => {
  expect(await read(text)).toMatchObject({ objectives: ['a', 'b'], usable: [1, 2] });
});

it('takes no failed first run for a header', async () => {
  expect(await read('timeout,OOM\n1,2\n2,1\n')).toMatchObject({ objectives: ['f1', 'f2'], usable: [1, 2] });
});

it.each(['error,timeout\n1,2\n', 'name,error,timeout\nx,1,2\n'])(
  'still takes such words for names: %j',
  async (text) => {
    expect((await read(text)).objectives).toEqual(['error', 'timeout']);
  },
);

it('keeps a column in which most runs failed among the objectives', async () => {
  expect(await read('a,b,c\n1,OOM,3\n2,OOM,2\n3,1,1\n')).toMatchObject({ objectives: ['a', 'b', 'c'], usable: [2] });
});
