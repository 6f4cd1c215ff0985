/** NumPy's .npy and .npz. Pickled objects are never opened. */
import { InputError } from '../../../../engine/messages/errors.ts';
import { latin1, viewOf } from '../../bytes/chunks.ts';
import { damaged } from '../../bytes/damage.ts';
import { membersOf } from '../../bytes/zip.ts';
import { checkBinarySize, checkColumns } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import type { Grid } from '../grid.ts';
import { matricesGrid, matrixGrid, type Matrix } from './matrices.ts';
import { scalarReader } from './scalars.ts';

const KIND = 'NumPy file';

interface Field {
  size: number;
  read(at: number): string;
}

/** `type` is such as "<f8", or "<U12" for text of up to 12 characters. */
function fieldOf(data: Uint8Array, type: string): Field | undefined {
  const [, order, kind, digits] = /^([<>|=])([a-zA-Z])(\d{1,4})$/.exec(type) ?? [];
  const [count, little] = [Number(digits), order !== '>'];
  if (kind === 'S') return { size: count, read: (at) => latin1(data.subarray(at, at + count)).split('\0')[0] };
  if (kind !== 'U') {
    const read = scalarReader(data, kind + digits, little);
    return read && { size: count, read };
  }
  const view = viewOf(data);
  const character = (at: number): string => String.fromCodePoint(Math.min(view.getUint32(at, little), 0x10ffff));
  const read = (at: number): string =>
    Array.from({ length: count }, (_, i) => character(at + 4 * i))
      .join('')
      .split('\0')[0];
  return { size: 4 * count, read };
}

/** The header is a Python dictionary in text. */
function split(bytes: Uint8Array): { descr: string; fortran: boolean; shape: number[]; data: Uint8Array } {
  const version = bytes[6];
  const start = version === 1 ? 10 : 12;
  const end = start + (version === 1 ? viewOf(bytes).getUint16(8, true) : viewOf(bytes).getUint32(8, true));
  const header = new TextDecoder(version < 3 ? 'latin1' : 'utf-8').decode(bytes.subarray(start, end));
  const [descr, order, shape] = [
    /'descr':\s*('[^']*'|\[.*\])/,
    /'fortran_order':\s*(True|False)/,
    /'shape':\s*\(([\dL, ]*)\)/,
  ].map((pattern) => pattern.exec(header)?.[1]);
  if (end > bytes.length || !descr || !order || shape === undefined) throw damaged(KIND);
  return {
    descr,
    fortran: order === 'True',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    data: bytes.subarray(end),
  };
}

/** The array, or else what it is instead of a matrix. */
function readArray(name: string, bytes: Uint8Array): Matrix | string {
  const { descr, fortran, shape, data } = split(bytes);
  const records = descr.startsWith('[');
  const members = [...descr.matchAll(/\((['"])(.*?)\1, '([^']*)'(, \([^)]*\))?\)/g)];
  checkColumns(members.length);
  const types = records ? members.map(([, , , type, inner = '']) => type + inner) : [descr.slice(1, -1)];
  const fields = types.flatMap((type) => fieldOf(data, type) ?? []);
  if (types.includes('|O')) return 'pickled Python objects, which only Python can open. Save it with dtype=float';
  if (fields.length === 0 || fields.length < types.length)
    return 'values that are no real numbers. Save it with dtype=float';
  if (shape.length > (records ? 1 : 2)) {
    return `an array of the shape (${shape.join(', ')}). Reshape it to one row for each solution`;
  }
  let size = 0;
  const offsets = fields.map((field) => (size += field.size) - field.size);
  const [rows = 1, columns = 1] = shape;
  if (data.length < rows * columns * size) throw damaged(KIND);
  if (data.length > rows * columns * size) {
    return 'more than its header declares, as when several arrays are saved into one file. Save one array';
  }
  if (records) {
    const cell = (row: number, column: number): string => fields[column].read(row * size + offsets[column]);
    return { name, rows, columns: fields.length, fields: members.map(([, , field]) => field), cell };
  }
  const [{ read }] = fields;
  return { name, rows, columns, cell: (row, c) => read(size * (fortran ? c * rows + row : row * columns + c)) };
}

export function npyGrid(bytes: Uint8Array, _: SyntaxOptions, notes: string[]): Grid {
  const matrix = readArray('', bytes);
  if (typeof matrix === 'string') throw new InputError(`The NumPy file holds ${matrix}.`);
  notes.push('The file is a NumPy array.');
  return matrixGrid(matrix);
}

export function npzGrid(bytes: Uint8Array, options: SyntaxOptions, notes: string[]): Grid {
  const members = [...membersOf(bytes)].filter(([path]) => path.endsWith('.npy'));
  const size = members.reduce((sum, [, member]) => sum + member.size, 0);
  checkBinarySize(size, `unpacked ${KIND}`);
  const matrices: Matrix[] = [];
  const unread: string[] = [];
  for (const [path, member] of members) {
    const name = path.slice(0, -'.npy'.length);
    const matrix = readArray(name, member.read());
    if (typeof matrix !== 'string') matrices.push(matrix);
    // No other array may pass for the objectives in its place.
    else if (name === (options.matrix ?? 'F')) throw new InputError(`The array "${name}" holds ${matrix}.`);
    else unread.push(name);
  }
  notes.push('The file is a NumPy archive.');
  return matricesGrid(matrices, unread, options, notes);
}
