import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Random } from '../../engine/numbers/random.ts';
import { collect } from '../../formats/points/bytes/chunks.ts';
import { gunzip as portable } from '../../formats/points/bytes/gzip.ts';
import { gunzip } from './gunzip.ts';

const outcomeOf = (unpack: typeof gunzip, pieces: Uint8Array[]) =>
  collect(unpack(Readable.from(pieces)), () => {}).then(
    (bytes) => Buffer.from(bytes).toString('latin1'),
    (error) => error,
  );

it("gives the text or the refusal of the reader's own, however the file is joined, padded, cut or damaged", async () => {
  const random = new Random(1);
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const parts = Array.from({ length: 1 + random.below(3) }, () => [
      gzipSync(`${random.next()},1\n`.repeat(trial % 100 ? random.below(20) : 70_000)),
      Buffer.alloc(random.coin() ? 0 : random.below(40)),
    ]).flat();
    let bytes = Buffer.concat(parts);
    const fault = random.below(6);
    if (fault === 0) bytes[2 + random.below(bytes.length - 2)] ^= 1 << random.below(8);
    if (fault === 1) bytes = bytes.subarray(0, 2 + random.below(bytes.length - 2));
    if (fault === 2) bytes = Buffer.concat([bytes, Buffer.from('more text').subarray(random.below(9))]);
    const cut = random.coin() ? parts[0].length : random.below(bytes.length);
    const pieces = [bytes.subarray(0, cut), bytes.subarray(cut)];
    const expected = await outcomeOf(portable, pieces);
    expect(await outcomeOf(gunzip, pieces), `trial ${trial}`).toEqual(expected);
    refused += Number(expected instanceof Error);
  }
  expect(refused).toBeGreaterThan(50);
  expect(refused).toBeLessThan(200);
});
