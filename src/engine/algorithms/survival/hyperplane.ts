/** NSGA-III's normalisation, with the remedies for degenerate planes of Blank, Deb and Roy (2019). */
import { boundingBox, gather, pointAt, type Points } from '../../points/points.ts';

/** The achievement function's weight on the other objectives, when it looks for an axis's extreme point. */
const OFF_AXIS = 1e6;
/** Nearer to an axis than this share of the intercepts, a point counts as on it, so that the better converged wins. */
const ON_AXIS = 1e-3;
const DEGENERATE = 1e-6;

/** Where the plane through M points cuts each axis, by Gauss–Jordan elimination. Not finite if there is no one plane. */
function intercepts(points: readonly (readonly number[])[]): number[] {
  const size = points.length;
  const rows = points.map((point) => [...point, 1]);
  for (let column = 0; column < size; column++) {
    let pivot = column;
    for (let r = column + 1; r < size; r++) if (Math.abs(rows[r][column]) > Math.abs(rows[pivot][column])) pivot = r;
    const top = rows[pivot];
    rows[pivot] = rows[column];
    rows[column] = top;
    for (const row of rows) {
      if (row === top) continue;
      const factor = row[column] / top[column];
      for (let c = column; c <= size; c++) row[c] -= factor * top[c];
    }
  }
  return rows.map((row, m) => row[m] / row[size]);
}

export class Hyperplane {
  /** The best value of each objective so far. */
  readonly ideal: number[];
  /** From the ideal point to the intercepts; always positive. */
  readonly sides: number[];
  private readonly worst: number[];
  private readonly extremes: Float64Array[] = [];

  constructor(objectives: number) {
    this.ideal = new Array<number>(objectives).fill(Infinity);
    this.worst = new Array<number>(objectives).fill(-Infinity);
    this.sides = new Array<number>(objectives).fill(1);
  }

  /** `front` holds the non-dominated ones of `points`. */
  update(points: Points, front: readonly number[]): void {
    const { ideal, worst, sides, extremes } = this;
    const box = boundingBox(points);
    for (let m = 0; m < ideal.length; m++) {
      ideal[m] = Math.min(ideal[m], box.lower[m]);
      worst[m] = Math.max(worst[m], box.upper[m]);
    }
    const best = gather(points, front);
    for (let axis = 0; axis < ideal.length; axis++) extremes[axis] = this.extremeOf(best, axis);
    const cuts = intercepts(extremes.map((extreme) => ideal.map((low, m) => extreme[m] - low)));
    const sound = cuts.every((cut, m) => cut > DEGENERATE * (box.upper[m] - ideal[m]) && cut < Infinity);
    const nadir = sound ? worst : boundingBox(best).upper;
    for (let m = 0; m < ideal.length; m++) {
      const side = Math.min(nadir[m] - ideal[m], sound ? cuts[m] : Infinity);
      sides[m] = side || box.upper[m] - ideal[m] || 1;
    }
  }

  private extremeOf(front: Points, axis: number): Float64Array {
    const { data, dimension } = front;
    let extreme = this.extremes[axis];
    let least = extreme ? this.achievement(extreme, 0, axis) : Infinity;
    for (let at = 0; at < data.length; at += dimension) {
      const value = this.achievement(data, at, axis);
      if (extreme && value >= least) continue;
      least = value;
      extreme = pointAt(front, at / dimension);
    }
    return extreme;
  }

  private achievement(data: Float64Array, start: number, axis: number): number {
    let value = 0;
    for (let m = 0; m < this.ideal.length; m++) {
      const scaled = (data[start + m] - this.ideal[m]) / this.sides[m];
      const term = m === axis ? scaled : scaled < ON_AXIS ? 0 : scaled * OFF_AXIS;
      if (term > value) value = term;
    }
    return value;
  }
}
