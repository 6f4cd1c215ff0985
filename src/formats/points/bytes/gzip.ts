/** gzip, with the checksum and the length of every member checked, which fflate does not do. */
import { Inflate, type ZStream } from 'pako';
import { damaged } from './damage.ts';

/** Deflate expands up to a thousandfold, so small pieces keep the output small. */
const COMPRESSED_PIECE = 8192;
const GZIP_ONLY = { windowBits: 31 };

export async function* gunzip(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  let member: Inflate | undefined;
  let state: ZStream | undefined;

  function push(piece: Uint8Array): void {
    let rest = piece;
    while (rest.length > 0) {
      if (!member) {
        // Tapes and some servers pad a member with zeros.
        const start = rest.findIndex(Boolean);
        if (start < 0) return;
        rest = rest.subarray(start);
        member = new Inflate(GZIP_ONLY);
        member.onStart = (stream) => (state = stream);
        member.onData = (data) => output.push(data);
      }
      if (!member.push(rest)) throw damaged('gzip file');
      if (!member.ended) return;
      member = undefined;
      rest = rest.subarray(rest.length - (state?.avail_in ?? 0));
    }
  }

  for await (const block of source) {
    for (let at = 0; at < block.length; at += COMPRESSED_PIECE) {
      push(block.subarray(at, at + COMPRESSED_PIECE));
      yield* output.splice(0);
    }
  }
  if (member) throw damaged('gzip file');
}
