import { expect, it } from 'vitest';
import { deflateSync } from 'node:zlib';
import { F, fixture, read } from '../../../testing/files.ts';

it.each([
  ['plain.mat', 0, [0, 1, 2, 3, 4]],
  ['compressed.mat', 3, [0, 1, 2, 3, 4]],
  ['struct.mat', 3, [0, 1, 2, 4]],
])("reads SciPy's %s", async (name, variables, usable) => {
  const file = await read(fixture(name));
  expect(file).toMatchObject({ values: F, usable });
  expect([...file.dataset.variables.data]).toEqual(Array.from({ length: 5 * variables }, (_, i) => i / 4));
});

const header = (order: string) => Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(126)}${order}`);
const bigEndian = (...words: number[]) => Buffer.from(Uint32Array.from(words).buffer).swap32();

it('reads a big-endian matrix of doubles that is stored as bytes, as MATLAB stores whole numbers', async () => {
  const matrix = bigEndian(14, 48, 6, 8, 6, 0, 5, 8, 2, 2, 0x10001, 0x46000000, 0x40002, 0x01020403);
  expect((await read(Buffer.concat([header('MI'), matrix]))).values).toEqual([
    [1, 4],
    [2, 3],
  ]);
});

it('refuses from its first bytes a variable that would unpack past the limit', async () => {
  const packed = deflateSync(bigEndian(14, 700e6));
  const bytes = Buffer.concat([header('MI'), bigEndian(15, packed.length), packed]);
  await expect(read(bytes)).rejects.toThrow('unpacked MATLAB file passes the limit of 600 MB');
});
