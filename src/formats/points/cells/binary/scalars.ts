/** Reads the numbers of an array in place. */
import { viewOf } from '../../bytes/chunks.ts';

type Getter = (view: DataView, at: number, little: boolean) => number | bigint;

function half(view: DataView, at: number, little: boolean): number {
  const bits = view.getUint16(at, little);
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const finite = exponent === 0 ? fraction / 2 ** 14 : ((1 + fraction) * (1 << exponent)) / 2 ** 15;
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : NaN);
}

/** By NumPy's code: the kind, and the size in bytes. */
const GETTERS = new Map<string, Getter>([
  ['f8', (view, at, little) => view.getFloat64(at, little)],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['f2', half],
  ['i8', (view, at, little) => view.getBigInt64(at, little)],
  ['i4', (view, at, little) => view.getInt32(at, little)],
  ['i2', (view, at, little) => view.getInt16(at, little)],
  ['i1', (view, at) => view.getInt8(at)],
  ['u8', (view, at, little) => view.getBigUint64(at, little)],
  ['u4', (view, at, little) => view.getUint32(at, little)],
  ['u2', (view, at, little) => view.getUint16(at, little)],
  ['u1', (view, at) => view.getUint8(at)],
  ['b1', (view, at) => view.getUint8(at)],
]);

/** Gives the cell at a byte offset. Undefined for a type that is no real number. */
export function scalarReader(bytes: Uint8Array, code: string, little: boolean): ((at: number) => string) | undefined {
  const get = GETTERS.get(code);
  const view = viewOf(bytes);
  return get && ((at) => String(get(view, at, little)));
}
