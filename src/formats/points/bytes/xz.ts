/** xz. Its index states the unpacked size, so the limit is checked first. */
import { XzReadableStream } from 'xz-decompress';
import { InputError } from '../../../engine/messages/errors.ts';
import { checkBinarySize } from '../limits.ts';
import { collect, viewOf } from './chunks.ts';
import { damaged, decoding } from './damage.ts';

const KIND = 'xz file';
const ADVICE = 'pipe it through "xz -dc" into "pareto-lab archive -"';
/** The size of a stream's header, and of its footer. */
const EDGE = 12;
const SHA_256 = 0x0a;

interface Stream {
  packed: Uint8Array;
  size: number;
}

/** The stream that `bytes` end with. Its footer leads to its index, and that lists the sizes of its blocks. */
function lastStream(bytes: Uint8Array): Stream {
  const view = viewOf(bytes);
  const footer = bytes.length - EDGE;
  if (view.getUint16(footer + 10) !== 0x595a) throw damaged(KIND);
  const index = footer - 4 * (view.getUint32(footer + 4, true) + 1);
  let at = index + 1;
  function next(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = view.getUint8(at++);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
  let start = index - EDGE;
  let size = 0;
  for (let blocks = next(); blocks > 0; blocks--) {
    start -= 4 * Math.ceil(next() / 4);
    size += next();
  }
  if (!(start >= 0) || bytes[start] !== 0xfd) throw damaged(KIND);
  if (bytes[start + 7] === SHA_256 && bytes[footer + 9] === SHA_256) {
    throw new InputError('The xz file has a SHA-256 check, which is not read here. Unpack it with "xz -dk FILE".');
  }
  return { packed: bytes.subarray(start), size };
}

/** Files that were joined end to end hold several streams, perhaps with zeros between them. */
function streamsOf(bytes: Uint8Array): Stream[] {
  const streams: Stream[] = [];
  for (let rest = bytes; rest.length > 0;) {
    rest = rest.subarray(0, rest.findLastIndex(Boolean) + 1);
    const stream = lastStream(rest);
    streams.push(stream);
    rest = rest.subarray(0, rest.length - stream.packed.length);
  }
  return streams.reverse();
}

/** To its end, since the decoder serves one stream at a time and an abandoned one would block it for good. */
async function unpackInto(output: Uint8Array[], { packed, size }: Stream): Promise<void> {
  const reader = new XzReadableStream(new Blob([packed as BlobPart]).stream()).getReader();
  let left = size;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    output.push(next.value);
    if ((left -= next.value.length) >= 0) continue;
    await reader.cancel();
    throw damaged(KIND);
  }
}

export async function* unxz(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const bytes = await collect(source, (size) => checkBinarySize(size, KIND, ADVICE));
  const streams = await decoding(KIND, () => streamsOf(bytes));
  const size = streams.reduce((sum, stream) => sum + stream.size, 0);
  checkBinarySize(size, `unpacked ${KIND}`, ADVICE);
  const output: Uint8Array[] = [];
  for (const stream of streams) await decoding(KIND, () => unpackInto(output, stream));
  output.reverse();
  for (let piece = output.pop(); piece; piece = output.pop()) yield piece;
}
