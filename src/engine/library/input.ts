import { LIMITS } from '../descriptors/limits.ts';
import { InputError } from '../messages/errors.ts';
import { plural, quote } from '../messages/text.ts';
import { countOf, fromVectors, gather, range, type Points, type RowSet } from '../points/points.ts';

/** Rows of numbers, or the same row-major in one flat array. */
export type PointsInput = readonly ArrayLike<number>[] | Points;

function fromRows(rows: readonly ArrayLike<number>[], name: string, dimension: number | undefined): Points {
  const width = dimension ?? rows[0]?.length ?? 2;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Array.isArray(row) && !ArrayBuffer.isView(row)) {
      throw new InputError(`must be a list of numbers, not ${quote(row)}`, [name, i]);
    }
    if (row.length !== width) throw new InputError(`has ${plural(row.length, 'value')}, not ${width}`, [name, i]);
    for (let m = 0; m < width; m++) {
      if (typeof row[m] !== 'number') throw new InputError(`must be a number, not ${quote(row[m])}`, [name, i, m]);
    }
  }
  return fromVectors(rows, width);
}

/** Checks a caller's points, of `dimension` objectives if that is given. The result may share the input's memory. */
export function readPoints(input: PointsInput, name: string, dimension?: number): Points {
  const points = Array.isArray(input) ? fromRows(input, name, dimension) : (input as Points);
  if (!(points?.data instanceof Float64Array) || !Number.isInteger(points.dimension)) {
    throw new InputError('must be a list of rows or { data: Float64Array, dimension }', [name]);
  }
  const found = `has ${plural(points.dimension, 'objective')}`;
  if (points.dimension < 2 || points.dimension > LIMITS.objectives) {
    throw new InputError(`${found}; give 2 to ${LIMITS.objectives}`, [name]);
  }
  if (dimension && points.dimension !== dimension) throw new InputError(`${found}, not ${dimension}`, [name]);
  if (points.data.length % points.dimension !== 0) {
    throw new InputError(`has ${plural(points.data.length, 'number')}, not a multiple of ${points.dimension}`, [name]);
  }
  return points;
}

/** A loop would cost a first call more in compiling than these searches take. */
export const areFinite = ({ data }: Points): boolean =>
  !data.includes(NaN) && !data.includes(Infinity) && !data.includes(-Infinity);

export function readFinitePoints(input: PointsInput, name: string, dimension?: number): Points {
  const points = readPoints(input, name, dimension);
  if (areFinite(points)) return points;
  const at = points.data.findIndex((value) => !Number.isFinite(value));
  const path = [name, Math.floor(at / points.dimension), at % points.dimension];
  throw new InputError(`must be a finite number, not ${points.data[at]}`, path);
}

/** The points without NaN or ±∞, numbered from `firstRow` with the others still counted. */
export function finiteRows(points: Points, firstRow = 0): RowSet {
  const { data, dimension } = points;
  if (areFinite(points)) return { rows: range(countOf(points), firstRow), points };
  const kept = range(countOf(points)).filter((i) =>
    data.subarray(i * dimension, (i + 1) * dimension).every(Number.isFinite),
  );
  return { rows: kept.map((i) => firstRow + i), points: gather(points, kept) };
}

/** A call's options as a spec would hold them: without what is undefined, and with typed arrays as lists. */
export function plainOptions(options: unknown): unknown {
  if (typeof options !== 'object' || !options || Array.isArray(options)) return options;
  const plain = (value: unknown): unknown => (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value);
  return Object.fromEntries(
    Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [[name, plain(value)]])),
  );
}
