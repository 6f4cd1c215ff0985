/** Typed arrays as base64 of their little-endian bytes: exact, NaN included, and half the size of decimal text. */
import { fromByteArray, toByteArray } from 'base64-js';
import { InputError, type Path } from '../engine/messages/errors.ts';
import { formatCount } from '../engine/messages/text.ts';

type Numbers = Float64Array | Int32Array | Uint8Array;

const CANONICAL_NAN = new Uint32Array([0, 0x7ff80000]);

export function encodeNumbers(numbers: Numbers): string {
  let source = numbers;
  if (numbers instanceof Float64Array && numbers.includes(NaN)) {
    // A NaN's spare bits differ between processors, and the same run must give the same file.
    source = numbers.slice();
    const words = new Uint32Array(source.buffer);
    numbers.forEach((value, i) => Number.isNaN(value) && words.set(CANONICAL_NAN, 2 * i));
  }
  return fromByteArray(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
}

/** Refuses, under `path`, text that does not hold exactly `count` numbers. */
export function decodeNumbers<T extends Numbers>(
  Type: { new (buffer: ArrayBuffer): T; BYTES_PER_ELEMENT: number },
  text: string,
  count: number,
  path: Path,
): T {
  const wellFormed = text.length % 4 === 0 && !/[^A-Za-z0-9+/=]/.test(text);
  const bytes = wellFormed ? toByteArray(text) : undefined;
  if (bytes?.length === count * Type.BYTES_PER_ELEMENT) return new Type(bytes.buffer as ArrayBuffer);
  throw new InputError(`must be ${formatCount(count)} numbers in base64`, path);
}
