import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it('asks for a choice between a point and numbered columns', async () => {
  const text = '0,1,2\n0.5,0.25,0.1\n';
  await expect(read(text)).rejects.toThrow(/could be a point or the numbers of the columns.*"header"/);
  expect((await read(text, { header: true })).values).toHaveLength(1);
  expect((await read(text, { header: false })).values).toHaveLength(2);
});
