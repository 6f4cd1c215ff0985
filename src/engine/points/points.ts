/** Vectors of one length, row-major. `data` holds exactly the points, with no spare room. */
export interface Points {
  readonly data: Float64Array;
  readonly dimension: number;
}

/** Points with the row (0-based arrival number) of each. */
export interface RowSet {
  readonly rows: Int32Array;
  readonly points: Points;
}

/** The least and the greatest value of each coordinate. */
export interface Box {
  readonly lower: number[];
  readonly upper: number[];
}

export const countOf = ({ data, dimension }: Points): number => (dimension === 0 ? 0 : data.length / dimension);

export const allocate = (count: number, dimension: number): Points => ({
  data: new Float64Array(count * dimension),
  dimension,
});

/** An array to copy for each new vector. All are then of the one kind, of doubles, for which V8 has compiled the loops. */
export const blankVector = (length: number): number[] => new Array<number>(length).fill(0.5);

/** A view, not a copy; it allocates, so hot loops index `data` instead. */
export const pointAt = ({ data, dimension }: Points, index: number): Float64Array =>
  data.subarray(index * dimension, (index + 1) * dimension);

export function fromVectors(vectors: readonly ArrayLike<number>[], dimension = vectors[0]?.length ?? 0): Points {
  const data = new Float64Array(vectors.length * dimension);
  for (let i = 0, at = 0; i < vectors.length; i++) {
    const vector = vectors[i];
    for (let m = 0; m < dimension; m++) data[at++] = vector[m];
  }
  return { data, dimension };
}

export function toVectors(points: Points): number[][] {
  const { data, dimension } = points;
  return Array.from({ length: countOf(points) }, (_, i) => {
    const vector: number[] = [];
    for (let m = 0; m < dimension; m++) vector.push(data[i * dimension + m]);
    return vector;
  });
}

const numbers = (length: number): Float64Array => new Float64Array(length);

/** A copy of the points at `indices`, in that order. */
export function gather({ data, dimension }: Points, indices: ArrayLike<number>, make = numbers): Points {
  const picked = make(indices.length * dimension);
  for (let i = 0, to = 0; i < indices.length; i++) {
    const from = indices[i] * dimension;
    for (let m = 0; m < dimension; m++) picked[to++] = data[from + m];
  }
  return { data: picked, dimension };
}

/** As `gather` for distinct, ascending `indices`, but where those are all of them it gives `points` and copies nothing. */
export const subsetOf = (points: Points, indices: ArrayLike<number>): Points =>
  indices.length === countOf(points) ? points : gather(points, indices);

export function gatherRows({ rows, points }: RowSet, indices: ArrayLike<number>): RowSet {
  const picked = new Int32Array(indices.length);
  for (let i = 0; i < picked.length; i++) picked[i] = rows[indices[i]];
  return { rows: picked, points: gather(points, indices) };
}

/** `start`, `start + 1`, ...: `count` of them. */
export function range(count: number, start = 0): Int32Array {
  const indices = new Int32Array(count);
  for (let i = 0; i < count; i++) indices[i] = start + i;
  return indices;
}

/** Without points, `lower` is +∞ and `upper` −∞. */
export function boundingBox({ data, dimension }: Points): Box {
  const box: Box = { lower: [], upper: [] };
  for (let m = 0; m < dimension; m++) {
    let lower = Infinity;
    let upper = -Infinity;
    for (let at = m; at < data.length; at += dimension) {
      if (data[at] < lower) lower = data[at];
      if (data[at] > upper) upper = data[at];
    }
    box.lower.push(lower);
    box.upper.push(upper);
  }
  return box;
}

/** A copy in which `box` becomes the unit cube. A side of no length is only shifted, so a constant scales to 0. */
export function scaleToUnit(points: Points, box: Box = boundingBox(points), make = numbers): Points {
  const { data, dimension } = points;
  const { lower } = box;
  const sides = lower.map((low, m) => box.upper[m] - low || 1);
  const scaled = make(data.length);
  for (let at = 0; at < data.length;) {
    for (let m = 0; m < dimension; m++, at++) scaled[at] = (data[at] - lower[m]) / sides[m];
  }
  return { data: scaled, dimension };
}

/** Between the vectors that start at `a[aStart]` and `b[bStart]`. */
export function squaredDistance(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  dimension: number,
): number {
  let sum = 0;
  for (let m = 0; m < dimension; m++) {
    const difference = a[aStart + m] - b[bStart + m];
    sum += difference * difference;
  }
  return sum;
}
