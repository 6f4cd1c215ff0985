/** Finds a vector's nearest weight. Weights are numbered as in `layeredLattice`; of equally near ones the first wins. */
import { square } from '../../numbers/math.ts';
import { latticeSize, layeredLattice, type Layers } from '../../points/lattice.ts';

export interface Attachment {
  weight: number;
  /** Squared. */
  distance: number;
}

/** Takes f − z, which it may overwrite. */
type Attach = (offset: Float64Array) => Attachment;

/** The lattice point nearest to `target`, which sums to 1 but may lie outside the simplex. */
function roundToLattice(target: Float64Array, divisions: number, steps: Int32Array): Attachment {
  const objectives = target.length;
  let excess = -divisions;
  for (let m = 0; m < objectives; m++) excess += steps[m] = Math.round(Math.max(0, target[m]) * divisions);
  // Rounding each value alone can miss the sum. The cost is separable and convex, so cheapest repairs are optimal.
  while (excess !== 0) {
    const sign = Math.sign(excess);
    let cheapest = 0;
    let most = -Infinity;
    for (let i = 0; i < objectives; i++) {
      const m = sign > 0 ? i : objectives - 1 - i;
      const overshoot = sign * (steps[m] - target[m] * divisions);
      if (overshoot > most && steps[m] >= sign) {
        most = overshoot;
        cheapest = m;
      }
    }
    steps[cheapest] -= sign;
    excess -= sign;
  }
  let weight = 0;
  let distance = 0;
  for (let m = 0, left = divisions; m < objectives; left -= steps[m++]) {
    weight += latticeSize(objectives - m, left) - latticeSize(objectives - m, left - steps[m]);
    distance += square(target[m] - steps[m] / divisions);
  }
  return { weight, distance };
}

/** DAA: the distance from (f − z)/Σ(f − z) to the weight, with no scan of the weights. */
export function attachOnSimplex(objectives: number, { outer, inner }: Layers): Attach {
  const steps = new Int32Array(objectives);
  const outerSize = latticeSize(objectives, outer);
  return (offset) => {
    let sum = 0;
    for (let m = 0; m < objectives; m++) sum += offset[m];
    const usable = sum > 0 && sum < Infinity;
    for (let m = 0; m < objectives; m++) offset[m] = usable ? offset[m] / sum : 1 / objectives;
    const onOuter = roundToLattice(offset, outer, steps);
    if (inner === 0) return onOuter;
    // Undo the inner layer's shrinking, which halves distances.
    for (let m = 0; m < objectives; m++) offset[m] = 2 * offset[m] - 1 / objectives;
    const { weight, distance } = roundToLattice(offset, inner, steps);
    return distance / 4 < onOuter.distance ? { weight: outerSize + weight, distance: distance / 4 } : onOuter;
  };
}

/** DAA-BI: the perpendicular distance from f − z to the weight's line. */
export function attachToLine(objectives: number, layers: Layers): Attach {
  const { data: units } = layeredLattice(objectives, layers);
  for (let at = 0; at < units.length; at += objectives) {
    const weight = units.subarray(at, at + objectives);
    const length = Math.sqrt(weight.reduce((sum, value) => sum + value * value, 0));
    for (let m = 0; m < objectives; m++) weight[m] /= length;
  }
  return (offset) => {
    // The nearest line is the one with the longest projection.
    let nearest = 0;
    let longest = -1;
    for (let at = 0; at < units.length; at += objectives) {
      let projection = 0;
      for (let m = 0; m < objectives; m++) projection += offset[m] * units[at + m];
      if (projection > longest) {
        longest = projection;
        nearest = at;
      }
    }
    let distance = 0;
    for (let m = 0; m < objectives; m++) distance += square(offset[m] - longest * units[nearest + m]);
    return { weight: nearest / objectives, distance };
  };
}
