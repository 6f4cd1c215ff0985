import { isAscii, isUtf8 } from 'node:buffer';
import { expect, it } from 'vitest';
import { Random } from '../../../engine/numbers/random.ts';
import { BLOCK_BYTES, evenBlocks, LONG_BLOCK_BYTES } from './chunks.ts';
import { decoderFor, decodeText, textOf } from './decode.ts';
import { kindOfBytes } from './utf8.ts';

async function piecesOf(bytes: Uint8Array, encoding?: string) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += 300_001) yield bytes.subarray(at, at + 300_001);
  }
  const [pieces, notes] = [[], []];
  for await (const piece of decodeText(evenBlocks(chunks()), encoding, notes)) pieces.push(piece);
  return { pieces, notes };
}

/** Returns how many pieces stayed bytes. */
async function expectAsShortBlocks(bytes: Uint8Array, encoding?: string) {
  const said = [];
  const decode = decoderFor(bytes.subarray(0, BLOCK_BYTES), encoding, said);
  let text = '';
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) text += decode(bytes.subarray(at, at + BLOCK_BYTES));
  const { pieces, notes } = await piecesOf(bytes, encoding);
  expect([pieces.map(textOf).join('') === text + decode(), notes]).toEqual([true, said]);
  return pieces.filter((piece) => typeof piece !== 'string').length;
}

const fileOf = (line: string, encoding?: BufferEncoding) => Buffer.alloc(2.5 * LONG_BLOCK_BYTES, line, encoding);
const whole = (bytes: Buffer) => bytes.subarray(0, bytes.lastIndexOf(10) + 1);

it('leaves the lines of long blocks as bytes where those are their UTF-8', async () => {
  const [ascii, wide] = [fileOf('abc,1.5\r\n'), whole(fileOf('é東😀東,1\n'))];
  expect(await expectAsShortBlocks(ascii)).toBe(2);
  expect(await expectAsShortBlocks(wide)).toBe(2);
  expect(await expectAsShortBlocks(Buffer.concat([Buffer.from('\ufeff'), wide]))).toBe(2);
  expect(await expectAsShortBlocks(Buffer.concat([Buffer.from('Maß\n', 'latin1'), ascii]))).toBe(2);
  expect(await expectAsShortBlocks(wide, 'latin1')).toBe(0);
  expect(await expectAsShortBlocks(fileOf('abc,1.5\n', 'utf16le'))).toBe(0);
  expect(await expectAsShortBlocks(fileOf('abc,1.5\r'))).toBe(0);
});

it('turns to Windows-1252 at the same place wherever a stray byte lies', async () => {
  for (const place of [1, 200_000, LONG_BLOCK_BYTES - 5, LONG_BLOCK_BYTES - 1, LONG_BLOCK_BYTES]) {
    for (const line of ['abc,1.5\n', 'éé,1\n']) {
      const bytes = fileOf(line);
      bytes[LONG_BLOCK_BYTES + place] = 0xff;
      await expectAsShortBlocks(bytes);
    }
  }
});

it('takes for UTF-8 what the platform does', () => {
  const random = new Random(1);
  const leads = [0x41, 0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5];
  const seconds = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  const tails = [[], [0x80], [0xbf, 0x80], [0x80, 0xc2], [0x80, 0x80, 0x80]];
  for (const sequence of leads.flatMap((a) => seconds.flatMap((b) => tails.map((tail) => [a, b, ...tail])))) {
    const bytes = Buffer.concat([Buffer.alloc(random.below(20), 'a'), Buffer.from(sequence), Buffer.from('z')]);
    expect(kindOfBytes(bytes), String(sequence)).toBe(isAscii(bytes) ? 'ascii' : isUtf8(bytes) ? 'utf-8' : undefined);
  }
});
