/** The median cut that all the k-d structures are built with. */
import { allocate, countOf, range, type Points } from '../points/points.ts';

/** A few points tell the widest side well enough; a wrong guess costs time, never exactness. */
const AXIS_SAMPLE = 24;

/** Reorders `order`, the indices of `points`, one run at a time. */
export class KdSplitter {
  readonly order: Int32Array;
  private readonly keys: Float64Array;

  /** The width along objective m counts `weights[m]` times. */
  constructor(
    private readonly points: Points,
    private readonly weights?: ArrayLike<number>,
  ) {
    this.order = range(countOf(points));
    this.keys = new Float64Array(this.order.length);
  }

  /** Puts the run's lower points, along its widest objective, before `middle`, and returns that objective. */
  split(from: number, middle: number, to: number): number {
    const { order, keys } = this;
    const { data, dimension } = this.points;
    const axis = this.widestAxis(from, to);
    for (let i = from; i < to; i++) keys[i] = data[order[i] * dimension + axis];
    // Hoare's selection. The pivot's place is scrambled, so that no regular order of the input makes it quadratic.
    for (let low = from, high = to - 1, scramble = to; low < high;) {
      scramble = (Math.imul(scramble, 1664525) + 1013904223) | 0;
      const pivot = keys[low + ((scramble >>> 4) % (high - low + 1))];
      let i = low;
      let j = high;
      while (i <= j) {
        while (keys[i] < pivot) i++;
        while (keys[j] > pivot) j--;
        if (i > j) break;
        const key = keys[i];
        const index = order[i];
        keys[i] = keys[j];
        order[i++] = order[j];
        keys[j] = key;
        order[j--] = index;
      }
      if (j < middle) low = i;
      if (middle < i) high = j;
    }
    return axis;
  }

  private widestAxis(from: number, to: number): number {
    const { order, weights } = this;
    const { data, dimension } = this.points;
    const stride = Math.ceil((to - from) / AXIS_SAMPLE);
    let axis = 0;
    for (let m = 0, widest = 0; m < dimension; m++) {
      let least = Infinity;
      let most = -Infinity;
      for (let i = from; i < to; i += stride) {
        const value = data[order[i] * dimension + m];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      const width = (most - least) * (weights ? weights[m] : 1);
      if (width > widest) {
        widest = width;
        axis = m;
      }
    }
    return axis;
  }
}

/** An order of the points in which every aligned run of `leafSize` · 2ᵏ is a cell of a k-d tree. */
export function kdOrder(points: Points, leafSize: number, weights?: ArrayLike<number>): Int32Array {
  const splitter = new KdSplitter(points, weights);
  const divide = (from: number, to: number): void => {
    if (to - from <= leafSize) return;
    let half = leafSize;
    while (2 * half < to - from) half *= 2;
    splitter.split(from, from + half, to);
    divide(from, from + half);
    divide(from + half, to);
  };
  divide(0, splitter.order.length);
  return splitter.order;
}

/**
 * For each run of `size` points, their least (`sign` 1) or greatest (−1) value in each objective: a corner of their box.
 */
export function cornersOfRuns(points: Points, size: number, sign: 1 | -1): Points {
  const { data, dimension } = points;
  const boxes = allocate(Math.ceil(countOf(points) / size), dimension);
  const corners = boxes.data;
  for (let corner = 0; corner < corners.length; corner += dimension) {
    const end = Math.min(data.length, (corner + dimension) * size);
    for (let m = 0; m < dimension; m++) {
      let least = Infinity;
      for (let at = corner * size + m; at < end; at += dimension) if (sign * data[at] < least) least = sign * data[at];
      corners[corner + m] = sign * least;
    }
  }
  return boxes;
}
