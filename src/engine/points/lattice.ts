/** The simplex lattice of Das and Dennis (1998), and its two-layer form (Deb and Jain 2014). */
import { allocate, type Points } from './points.ts';

/** Steps along an edge of the outer layer and of the inner one; `inner` is 0 where there is one layer. */
export interface Layers {
  outer: number;
  inner: number;
}

export function latticeSize(objectives: number, divisions: number): number {
  let size = 1;
  for (let i = 1; i < objectives; i++) size = (size * (divisions + i)) / i;
  return Math.round(size);
}

/** The most divisions whose lattice has at most `count` points; 0 if even the corners are too many. */
export function divisionsWithin(objectives: number, count: number): number {
  if (objectives === 2) return Math.max(0, count - 1);
  let divisions = 0;
  while (latticeSize(objectives, divisions + 1) <= count) divisions++;
  return divisions;
}

/** The largest arrangement of at most `count` points. A lattice with no interior point gets an inner layer. */
export function layersWithin(objectives: number, count: number): Layers {
  const outer = divisionsWithin(objectives, count);
  const hollow = outer > 0 && outer < objectives;
  return { outer, inner: hollow ? divisionsWithin(objectives, count - latticeSize(objectives, outer)) : 0 };
}

export const layeredSize = (objectives: number, { outer, inner }: Layers): number =>
  latticeSize(objectives, outer) + (inner > 0 ? latticeSize(objectives, inner) : 0);

/** Every vector of multiples of 1/`divisions` that sums to 1, in ascending lexicographic order. */
export function simplexLattice(objectives: number, divisions: number): Points {
  const lattice = allocate(latticeSize(objectives, divisions), objectives);
  const weight = new Float64Array(objectives);
  let written = 0;
  const fill = (m: number, left: number): void => {
    if (m === objectives - 1) {
      weight[m] = left / divisions;
      lattice.data.set(weight, objectives * written++);
      return;
    }
    for (let steps = 0; steps <= left; steps++) {
      weight[m] = steps / divisions;
      fill(m + 1, left - steps);
    }
  };
  fill(0, divisions);
  return lattice;
}

/** The outer lattice, then the inner one shrunk halfway to the centre. */
export function layeredLattice(objectives: number, layers: Layers): Points {
  const outer = simplexLattice(objectives, layers.outer);
  if (layers.inner === 0) return outer;
  const both = allocate(layeredSize(objectives, layers), objectives);
  const inner = simplexLattice(objectives, layers.inner).data.map((w) => w / 2 + 0.5 / objectives);
  both.data.set(outer.data);
  both.data.set(inner, outer.data.length);
  return both;
}
