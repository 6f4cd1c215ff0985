/** The members of a ZIP archive. fflate's own reader checks no checksum, and hides them. */
import CRC32 from 'crc-32';
import { inflateSync } from 'fflate';
import { viewOf } from './chunks.ts';

export interface Member {
  /** Unpacked. */
  size: number;
  /** Throws if the member is damaged. */
  read(): Uint8Array;
}

const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64: 0x07064b50 };
/** Stands for a number that is in the ZIP64 record. */
const ELSEWHERE = 0xffffffff;
const DEFLATE = 8;

function expect(sound: boolean): void {
  if (!sound) throw new Error('not a sound ZIP archive');
}

const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function findDirectory(view: DataView): { start: number; length: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURES.end) end--;
  const long = end >= 20 && view.getUint32(end - 20, true) === SIGNATURES.end64;
  const record = long ? longAt(view, end - 12) : end;
  const length = long ? longAt(view, record + 40) : view.getUint32(end + 12, true);
  const start = long ? longAt(view, record + 48) : view.getUint32(end + 16, true);
  expect(start + length === record);
  return { start, length };
}

/** The unpacked size, the packed size and the offset of the entry at `at`, whose extra fields start at `extra`. */
function placeOf(view: DataView, at: number, extra: number): number[] {
  const short = [24, 20, 42].map((field) => view.getUint32(at + field, true));
  if (!short.includes(ELSEWHERE)) return short;
  let field = extra;
  while (view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let taken = 0;
  return short.map((value) => (value === ELSEWHERE ? longAt(view, field + 4 + 8 * taken++) : value));
}

/** Unpacks nothing yet. Throws if the directory is damaged. */
export function membersOf(archive: Uint8Array): Map<string, Member> {
  const view = viewOf(archive);
  const short = (at: number): number => view.getUint16(at, true);
  const text = (at: number, length: number): string =>
    new TextDecoder().decode(archive.subarray(at, at + length)).replaceAll('\\', '/');
  const { start, length } = findDirectory(view);
  const members = new Map<string, Member>();
  let at = start;
  while (at < start + length) {
    expect(view.getUint32(at, true) === SIGNATURES.central);
    const name = text(at + 46, short(at + 28));
    const [size, packedSize, offset] = placeOf(view, at, at + 46 + short(at + 28));
    // No checksum covers a name, but it stands twice.
    expect(view.getUint32(offset, true) === SIGNATURES.local && text(offset + 30, short(offset + 26)) === name);
    const data = offset + 30 + short(offset + 26) + short(offset + 28);
    const [method, checksum] = [short(at + 10), view.getInt32(at + 16, true)];
    const read = (): Uint8Array => {
      const packed = archive.subarray(data, data + packedSize);
      const content = method === DEFLATE ? inflateSync(packed, { out: new Uint8Array(size) }) : packed;
      expect(content.length === size && CRC32.buf(content) === checksum);
      return content;
    };
    members.set(name, { size, read });
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  expect(at === start + length);
  return members;
}
