/** Helpers for streams that arrive in pieces. */

/** Reads ahead until `enough` holds for a piece, and gives those pieces beside a stream that still starts with them. */
export async function peek<T>(
  source: AsyncIterable<T>,
  enough: (piece: T) => boolean = () => true,
): Promise<{ head: T[]; all: AsyncIterable<T> }> {
  const iterator = source[Symbol.asyncIterator]();
  const head: T[] = [];
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head.push(next.value);
    if (enough(next.value)) break;
  }
  async function* all(pending: T[]): AsyncGenerator<T> {
    yield* pending.splice(0);
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
  }
  return { head, all: all([...head]) };
}

export const BLOCK_BYTES = 65_536;
/** So few of these pass that V8 does not compile the code that hands them on, yet one fits the processor's cache. */
export const LONG_BLOCK_BYTES = 8 * BLOCK_BYTES;

/**
 * Blocks of fixed sizes, so that no guess depends on how a pipe or a browser happened to cut the bytes: short ones for the
 * length of a long one, and then long ones. They may share the source's memory.
 */
export async function* evenBlocks(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let block: Uint8Array | undefined;
  let passed = 0;
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length;) {
      const size = passed < LONG_BLOCK_BYTES ? BLOCK_BYTES : LONG_BLOCK_BYTES;
      const filled = passed % size;
      const part = chunk.subarray(at, at + size - filled);
      at += part.length;
      passed += part.length;
      if (part.length < size) (block ??= new Uint8Array(size)).set(part, filled);
      if (filled + part.length < size) break;
      yield block ?? part;
      block = undefined;
    }
  }
  if (block) yield block.subarray(0, passed % block.length);
}

/** Tells `observe` how many bytes have passed so far. */
export async function* counted(
  source: AsyncIterable<Uint8Array>,
  observe?: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of source) {
    bytes += chunk.length;
    observe?.(bytes);
    yield chunk;
  }
}

const ITEMS_PER_PIECE = 2000;

/** Hands out what is already in memory as a stream would. */
export async function* inPieces<T>(count: number, itemAt: (index: number) => T): AsyncGenerator<T[]> {
  for (let start = 0; start < count; start += ITEMS_PER_PIECE) {
    yield Array.from({ length: Math.min(ITEMS_PER_PIECE, count - start) }, (_, i) => itemAt(start + i));
  }
}

/** All the blocks as one. `check` gets the size so far, and throws to refuse it. */
export async function collect(blocks: AsyncIterable<Uint8Array>, check: (bytes: number) => void): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let bytes = 0;
  for await (const block of blocks) {
    check((bytes += block.length));
    parts.push(block);
  }
  return concatenate(parts);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** One character a byte, for signatures and other short runs. */
export const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
