import { expect, it } from 'vitest';
import { F, fixture, read } from '../../testing/files.ts';

it.each(['one.xz', 'joined.xz'])('reads %s', async (name) => expect((await read(fixture(name))).values).toEqual(F));

it('names a check that it cannot verify', () => expect(read(fixture('sha256.xz'))).rejects.toThrow(/SHA-256.*xz -dk/));

it('refuses from its index a file that would unpack past the limit', async () => {
  const bytes = fixture('one.xz');
  const index = bytes.length - 12 - 4 * (bytes.readUInt32LE(bytes.length - 8) + 1);
  bytes.set([0x80, 0x80, 0x80, 0x80, 0x04], index + 3);
  await expect(read(bytes)).rejects.toThrow(/unpacked xz file passes the limit of 600 MB.*xz -dc/);
});
