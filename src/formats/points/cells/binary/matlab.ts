/** The real matrices of a MATLAB v5 file (saved with -v6 or -v7), those in a struct included. */
import { Inflate } from 'pako';
import { InputError } from '../../../../engine/messages/errors.ts';
import { concatenate, latin1, viewOf } from '../../bytes/chunks.ts';
import { damaged } from '../../bytes/damage.ts';
import { checkBinarySize } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import type { Grid } from '../grid.ts';
import { matricesGrid, type Matrix } from './matrices.ts';
import { scalarReader } from './scalars.ts';

const KIND = 'MATLAB file';
const HEADER_BYTES = 128;
const TAG_BYTES = 8;
const TYPES = { matrix: 14, compressed: 15 };
/** How each type of element stores its numbers. A matrix of doubles may be stored in any that loses nothing. */
const CODES = ['', 'i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'f4', '', 'f8', '', '', 'i8', 'u8'];
const CLASSES = { struct: 2, firstNumeric: 6, lastNumeric: 15, opaque: 17 };
const COMPLEX = 0x800;
const DEEPEST_STRUCT = 3;

interface Element {
  type: number;
  data: Uint8Array;
}

interface Contents {
  little: boolean;
  matrices: Matrix[];
  unread: string[];
  /** How many bytes have been unpacked. */
  unpacked: number;
}

function* elementsOf(bytes: Uint8Array, little: boolean): Generator<Element, undefined> {
  const view = viewOf(bytes);
  for (let at = 0; at < bytes.length;) {
    const tag = view.getUint32(at, little);
    // Up to four bytes of data share the tag's eight.
    const small = tag >>> 16;
    const start = at + (small ? 4 : TAG_BYTES);
    const length = small || view.getUint32(at + 4, little);
    if (small > 4 || start + length > bytes.length) throw damaged(KIND);
    yield { type: tag & 0xffff, data: bytes.subarray(start, start + length) };
    at = small ? at + TAG_BYTES : start + (tag === TYPES.compressed ? length : 8 * Math.ceil(length / 8));
  }
}

/** The first bytes that come out state the size of the rest. */
function inflate(packed: Uint8Array, contents: Contents): Uint8Array {
  const parts: Uint8Array[] = [];
  const inflater = new Inflate();
  let left: number | undefined;
  inflater.onData = (data) => {
    if (left === undefined) {
      left = TAG_BYTES + viewOf(data).getUint32(4, contents.little);
      checkBinarySize((contents.unpacked += left), `unpacked ${KIND}`, 'save only the matrices F and X');
    }
    if ((left -= data.length) <= -TAG_BYTES) throw damaged(KIND);
    parts.push(data);
  };
  if (!inflater.push(packed, true) || !inflater.ended) throw damaged(KIND);
  return concatenate(parts);
}

function readMatrix(bytes: Uint8Array, contents: Contents, path: readonly string[] = []): void {
  const { little } = contents;
  if (bytes.length === 0) return;
  const elements = elementsOf(bytes, little);
  const next = (): Element => {
    const { value } = elements.next();
    if (!value) throw damaged(KIND);
    return value;
  };
  const flags = viewOf(next().data).getUint32(0, little);
  const kind = flags & 0xff;
  const sizes = viewOf(kind === CLASSES.opaque ? new Uint8Array() : next().data);
  const shape = Array.from({ length: sizes.byteLength >> 2 }, (_, i) => sizes.getUint32(4 * i, little));
  const own = latin1(next().data.subarray(0, 64));
  const names = path.length > 0 ? path : [own];
  const name = names.join('.');
  // The store behind objects has no name.
  if (name === '') return;

  if (kind === CLASSES.struct && String(shape) === '1,1' && path.length < DEEPEST_STRUCT) {
    const length = viewOf(next().data).getUint32(0, little);
    const fields = next().data;
    for (let at = 0; at < fields.length; at += length) {
      const [field] = latin1(fields.subarray(at, at + Math.min(length, 64))).split('\0');
      readMatrix(next().data, contents, [...names, field]);
    }
  } else if (kind >= CLASSES.firstNumeric && kind <= CLASSES.lastNumeric && !(flags & COMPLEX) && shape.length === 2) {
    const { type, data } = next();
    const read = scalarReader(data, CODES[type], little);
    const size = Number(CODES[type]?.[1]);
    const [rows, columns] = shape;
    if (!read || data.length !== rows * columns * size) throw damaged(KIND);
    contents.matrices.push({ name, rows, columns, cell: (row, column) => read(size * (column * rows + row)) });
  } else contents.unread.push(name);
}

export function matlabGrid(bytes: Uint8Array, options: SyntaxOptions, notes: string[]): Grid {
  const order = latin1(bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (order !== 'IM' && order !== 'MI') throw damaged(KIND);
  const contents: Contents = { little: order === 'IM', matrices: [], unread: [], unpacked: 0 };
  for (const outer of elementsOf(bytes.subarray(HEADER_BYTES), contents.little)) {
    const [element] =
      outer.type === TYPES.compressed ? elementsOf(inflate(outer.data, contents), contents.little) : [outer];
    if (element.type !== TYPES.matrix) throw damaged(KIND);
    readMatrix(element.data, contents);
  }
  // No other matrix may pass for the objectives in its place.
  const wanted = options.matrix ?? 'F';
  if (contents.unread.includes(wanted)) {
    throw new InputError(
      `"${wanted}" is no full, real matrix of two dimensions. Save one with a row for each solution.`,
    );
  }
  notes.push('The file is a MATLAB file.');
  return matricesGrid(contents.matrices, contents.unread, options, notes);
}
