/** The sets of parameters that surfaces are images of. */
import { atan2, clamp, log, pow, sin } from '../../numbers/math.ts';
import { Random } from '../../numbers/random.ts';
import { divisionsWithin, simplexLattice } from '../../points/lattice.ts';
import { allocate, type Points } from '../../points/points.ts';

/** Two coordinates that trade against each other. On a cube both are the same one. */
export type Line = readonly [number, number];

export interface Domain {
  /** Coordinates of a parameter vector u. */
  size: number;
  /** Directions of travel, which between them reach the whole domain. */
  lines: readonly Line[];
  /** Where `u` lies on its line, from 0 to 1. */
  position(u: Float64Array, line: Line): number;
  /** Moves `u` to position `t`. Doing so with uniform `t` keeps a uniform `u` uniform. */
  slide(u: Float64Array, line: Line, t: number): void;
  /** About `count` parameter vectors from all over the domain, its faces included. */
  scatter(count: number): Points;
}

/** In more dimensions a lattice of any usable size is too coarse, and seeded random points take over. */
const LATTICE_DIMENSIONS = 4;

export const HALF_PI = Math.PI / 2;

const pairs = (size: number): Line[] =>
  Array.from({ length: size }, (_, j) => Array.from({ length: j }, (_, i): Line => [i, j])).flat();

function scatterWeights(size: number, count: number): Points {
  if (size - 1 <= LATTICE_DIMENSIONS) return simplexLattice(size, divisionsWithin(size, count));
  const random = new Random(1, 'front');
  const weights = allocate(count, size);
  for (let at = 0; at < weights.data.length; at += size) {
    // Each coordinate is in use with a chance that differs by point, which reaches faces of every dimension.
    const used = (2 + random.below(size)) / size;
    let sum = 0;
    while (sum === 0) {
      for (let m = 0; m < size; m++) if (random.next() < used) sum += weights.data[at + m] = -log(1 - random.next());
    }
    for (let m = 0; m < size; m++) weights.data[at + m] /= sum;
  }
  return weights;
}

/** u ≥ 0 and Σu = 1. */
export const simplex = (size: number): Domain => ({
  size,
  lines: pairs(size),
  position: (u, [i, j]) => u[i] / (u[i] + u[j]) || 0,
  slide(u, [i, j], t) {
    const total = u[i] + u[j];
    u[i] = t * total;
    u[j] = total - u[i];
  },
  scatter: (count) => scatterWeights(size, count),
});

/** u ≥ 0 and ‖u‖ = 1. */
export const orthant = (size: number): Domain => ({
  size,
  lines: pairs(size),
  position: (u, [i, j]) => atan2(u[i], u[j]) / HALF_PI,
  slide(u, [i, j], t) {
    const radius = Math.sqrt(u[i] * u[i] + u[j] * u[j]);
    u[i] = radius * sin(t * HALF_PI);
    u[j] = radius * sin((1 - t) * HALF_PI);
  },
  scatter(count) {
    const points = scatterWeights(size, count);
    const { data } = points;
    for (let at = 0; at < data.length; at += size) {
      // Projecting the weights themselves would crowd the corners; their sines spread almost evenly.
      let sum = 0;
      for (let i = at; i < at + size; i++) {
        if (data[i] > 0) data[i] = sin(data[i] * HALF_PI);
        sum += data[i] * data[i];
      }
      const norm = Math.sqrt(sum);
      for (let i = at; i < at + size; i++) data[i] /= norm;
    }
    return points;
  },
});

/** 0 ≤ u ≤ 1. */
export const cube = (size: number): Domain => ({
  size,
  lines: Array.from({ length: size }, (_, i): Line => [i, i]),
  position: (u, [i]) => u[i],
  slide(u, [i], t) {
    u[i] = t;
  },
  scatter(count) {
    if (size > LATTICE_DIMENSIONS) {
      const random = new Random(1, 'front');
      return {
        data: new Float64Array(count * size).map(() => clamp(1.2 * random.next() - 0.1, 0, 1)),
        dimension: size,
      };
    }
    const side = Math.round(pow(count, 1 / size));
    const grid = allocate(Math.round(pow(side, size)), size);
    for (let at = 0, index = 0; at < grid.data.length; index++) {
      for (let i = 0, rest = index; i < size; i++, rest = Math.floor(rest / side)) {
        grid.data[at++] = (rest % side) / (side - 1);
      }
    }
    return grid;
  },
});
