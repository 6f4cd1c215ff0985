import { expect, it } from 'vitest';
import { gzipSync } from 'node:zlib';
import { read } from '../../testing/files.ts';

const [first, second] = ['a,b\n1,2\n', '2,1\n'].map((text) => gzipSync(text));

it('reads every member, with or without zeros after it, wherever a piece ends', async () => {
  for (const zeros of [0, 1, 512, 8192 - first.length, 8191 - first.length, 65_530 - first.length]) {
    const padding = Buffer.alloc(zeros);
    expect((await read(Buffer.concat([first, padding, second, padding]))).usable).toEqual([0, 1]);
  }
});

it.each([
  ['checksum of the first member', first.length - 8],
  ['length of the first member', first.length - 4],
  ['checksum of the last member', first.length + second.length - 8],
  ['start of the last member', first.length],
])('refuses a wrong %s', async (_, at) => {
  const bytes = Buffer.concat([first, second]);
  bytes[at] ^= 1;
  await expect(read(bytes)).rejects.toThrow('gzip file is damaged');
});
