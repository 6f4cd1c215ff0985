import { expect, it } from 'vitest';
import { Readable } from 'node:stream';
import { F, fixture, read } from '../../../testing/files.ts';
import { readTable } from '../../read.ts';

it.each(['c-order.npy', 'fortran-big-endian.npy', 'half.npy'])('reads %s', async (name) => {
  expect(await read(fixture(name))).toMatchObject({ objectives: ['f1', 'f2'], values: F });
});

it.each(['records.npy', 'vectors.npz'])('reads the named columns of %s', async (name) => {
  expect(await read(fixture(name))).toMatchObject({ objectives: ['cost', 'mass'], values: F });
});

it('takes F for the objectives, X for the variables and G for the constraints', async () => {
  const file = await read(fixture('pymoo.npz'), { maximize: ['F'] });
  expect(file).toMatchObject({ values: F, maximize: [true, true], usable: [0, 1, 2, 4] });
  expect([...file.dataset.variables.data]).toEqual(Array.from({ length: 15 }, (_, i) => i / 4));
});

it('asks which of several matrices is meant, where the page starts with the first', async () => {
  const bytes = fixture('two.npz');
  await expect(readTable(Readable.from([bytes]))).rejects.toThrow(
    '"first" and "second". Choose one with the option "matrix"',
  );
  expect((await read(bytes)).values).toEqual(F);
  expect((await read(bytes, { matrix: 'second' })).values).toEqual([
    [1, 9],
    [2, 4],
  ]);
});

it('opens no pickle', () => expect(read(fixture('objects.npy'))).rejects.toThrow('pickled Python objects'));

it('refuses from its directory an archive that would unpack past the limit', async () => {
  const bytes = fixture('pymoo.npz');
  bytes.writeUInt32LE(700e6, bytes.indexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow('unpacked NumPy file passes the limit of 600 MB');
});
