/** As the reader's own `gunzip`, but with Node's zlib, which is several times as fast. */
import { createGunzip, type Gunzip } from 'node:zlib';
import { LONG_BLOCK_BYTES } from '../../formats/points/bytes/chunks.ts';
import { damaged } from '../../formats/points/bytes/damage.ts';

/** Each piece is a trip to another thread, and may expand a thousandfold. */
const COMPRESSED_PIECE = 65_536;

/** Members that follow each other directly. zlib takes nothing from the first zero after one. */
class Members {
  private readonly engine: Gunzip = createGunzip({ chunkSize: LONG_BLOCK_BYTES });
  private reject?: (error: Error) => void;
  private readonly ended = new Promise<void>((resolve) => this.engine.once('end', resolve));

  constructor(output: Uint8Array[]) {
    this.engine.on('data', ({ buffer, byteOffset, length }: Buffer) =>
      output.push(new Uint8Array(buffer, byteOffset, length)),
    );
    this.engine.on('error', () => this.reject?.(damaged('gzip file')));
  }

  /** Returns what it did not take. */
  push(piece: Uint8Array): Promise<Uint8Array> {
    const before = this.engine.bytesWritten;
    return new Promise((resolve, reject) => {
      this.reject = reject;
      this.engine.write(piece, (error) => error ?? resolve(piece.subarray(this.engine.bytesWritten - before)));
    });
  }

  finish(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.reject = reject;
      this.engine.end();
      void this.ended.then(resolve);
    });
  }
}

export async function* gunzip(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  let members: Members | undefined;

  async function push(piece: Uint8Array): Promise<void> {
    for (let rest = piece; members || rest.some(Boolean);) {
      if (!members) [members, rest] = [new Members(output), rest.subarray(rest.findIndex(Boolean))];
      rest = await members.push(rest);
      if (rest.length === 0) return;
      await members.finish();
      members = undefined;
    }
  }

  for await (const block of source) {
    for (let at = 0; at < block.length; at += COMPRESSED_PIECE) {
      await push(block.subarray(at, at + COMPRESSED_PIECE));
      yield* output.splice(0);
    }
  }
  await members?.finish();
  yield* output;
}
