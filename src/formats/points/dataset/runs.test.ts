import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it('lets the user choose a run that blank lines or comments set apart', async () => {
  const text = '# preamble\n\n1 2\n\n\n3 4\n5 6\n# next\n7 8\n';
  expect((await read(text)).said).toContain('3 runs are merged');
  expect((await read(text, { run: 2 })).usable).toEqual([1, 2]);
  await expect(read(text, { run: 4 })).rejects.toThrow('use 1, 2 or 3');
});

it('lets the user choose a run by its column', async () => {
  expect((await read('a,b,run\n1,2,1.0\n3,4,2.0\n5,6,1.0\n', { run: 1 })).usable).toEqual([0, 2]);
});
