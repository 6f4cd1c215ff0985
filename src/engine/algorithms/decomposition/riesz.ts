/**
 * Any number of well-spaced weights, by lowering the Riesz s-energy Σ 1/dˢ with s = 2M (Blank et al. 2021).
 * Unlike the paper it starts from a thinned lattice and lets only near neighbours push, which keeps large sets quick.
 */
import { Random } from '../../numbers/random.ts';
import { divisionsWithin, simplexLattice } from '../../points/lattice.ts';
import { countOf, gather, pointAt, range, squaredDistance, type Points } from '../../points/points.ts';
import { neighbourhoods } from '../../spatial/neighbours.ts';

/** A round finds the neighbours and then takes this many steps. */
const STEPS = 20;
const ROUNDS = 10;
const NEIGHBOURS = 32;
/** The first step's length, in divisions of the lattice. A longer one can push a weight onto a corner. */
const STRIDE = 0.3;
const NOISE = 0.5;
/** Coordinates that all rounds together may visit. Large sets get fewer rounds: their lattice has few holes. */
const EFFORT = 2e8;

/** The nearest point of the unit simplex, in place (Michelot 1986). */
export function projectToSimplex(weight: Float64Array): void {
  let shift = -Infinity;
  for (let before = Infinity; ;) {
    let sum = 0;
    let count = 0;
    for (let m = 0; m < weight.length; m++) {
      if (weight[m] <= shift) continue;
      sum += weight[m];
      count++;
    }
    if (count >= before) break;
    before = count;
    shift = (sum - 1) / count;
  }
  for (let m = 0; m < weight.length; m++) weight[m] = Math.max(0, weight[m] - shift);
}

/** The corners, then random other points of the lattice. */
function thinnedLattice(objectives: number, divisions: number, count: number, random: Random): Points {
  const lattice = simplexLattice(objectives, divisions);
  const indices = random.shuffle(range(countOf(lattice)));
  const isCorner = (i: number): boolean => pointAt(lattice, i).includes(1);
  return gather(lattice, [...indices.filter(isCorner), ...indices.filter((i) => !isCorner(i))].slice(0, count));
}

/** Writes the direction of steepest descent at weight i along the simplex's plane, with length 1 or 0. */
function repulsion({ data, dimension }: Points, neighbours: Int32Array, force: Float64Array): void {
  const own = neighbours[0] * dimension;
  force.fill(0);
  for (let at = 1; at < neighbours.length; at++) {
    const other = neighbours[at] * dimension;
    // The floor keeps the power finite; with few objectives, where weights lie close, it is far below any gap.
    const inverse = 1 / Math.max(squaredDistance(data, own, data, other, dimension), 1e-7);
    let strength = inverse;
    for (let m = 0; m < dimension; m++) strength *= inverse;
    for (let m = 0; m < dimension; m++) force[m] += strength * (data[own + m] - data[other + m]);
  }
  let squared = 0;
  for (let m = 0; m < dimension; m++) squared += force[m] * force[m];
  const length = Math.sqrt(squared) || 1;
  for (let m = 0; m < dimension; m++) force[m] /= length;
}

/** Needs at least as many weights as objectives: the first are the corners. */
export function rieszWeights(objectives: number, count: number): Points {
  const random = new Random(0, 'weights');
  const divisions = divisionsWithin(objectives, count) + 1;
  const weights = thinnedLattice(objectives, divisions, count, random);
  const effortOfRound = count * objectives * (count + 3 * STEPS * NEIGHBOURS);
  const steps = STEPS * Math.min(ROUNDS, Math.floor(EFFORT / effortOfRound));
  const force = new Float64Array(objectives);
  const views = Array.from({ length: count }, (_, i) => pointAt(weights, i));
  let neighbours: Int32Array[] = [];
  for (let step = 0; step < steps; step++) {
    if (step % STEPS === 0) neighbours = neighbourhoods(weights, Math.min(NEIGHBOURS, 6 * objectives));
    const left = 1 - step / steps;
    const stride = (STRIDE * left * left) / divisions;
    for (let i = objectives; i < count; i++) {
      repulsion(weights, neighbours[i], force);
      // The noise breaks the lattice's symmetry, in which the forces cancel.
      for (let m = 0; m < objectives; m++) views[i][m] += stride * (force[m] + NOISE * (random.next() - 0.5));
      projectToSimplex(views[i]);
    }
  }
  return weights;
}
