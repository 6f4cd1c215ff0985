/** The survival step of adaptive IBEA with the additive ε-indicator. */
import { real } from '../../descriptors/fields.ts';
import { exp } from '../../numbers/math.ts';
import { countOf, scaleToUnit, type Points } from '../../points/points.ts';
import { objectivesOf, type Survival } from '../evolution/evolution.ts';

export const kappaParameter = real({
  label: 'Fitness scaling κ',
  help: "The smaller, the more a solution's fitness depends on its closest rival alone.",
  min: 0.002,
  max: 1000,
  advanced: true,
}).default(0.05);

/** Once a loss has shrunk to this share by subtraction, rounding errors show and it is summed afresh. */
const RESUM_BELOW = 1e-6;

/**
 * Writes exp(−I(y, x)/cκ) at `y · count + x`. I is how far y must move to weakly dominate x once the objectives are
 * scaled to [0, 1], and c is the largest |I|.
 */
export type LossTerms = (points: Points, terms: Float64Array) => void;

/** IBEA's own. Here c is 1, and the exponential of a largest difference is a least quotient of M exponentials a point. */
export const epsilonTerms =
  (kappa: number): LossTerms =>
  (points, terms) => {
    const { dimension } = points;
    const rising = scaleToUnit(points).data.map((value) => exp(value / kappa));
    const falling = rising.map((value) => 1 / value);
    const count = countOf(points);
    for (let y = 0; y < count; y++) {
      const start = y * count;
      for (let x = 0; x < count; x++) terms[start + x] = rising[x * dimension] * falling[y * dimension];
      for (let m = 1; m < dimension; m++) {
        const factor = falling[y * dimension + m];
        for (let x = 0; x < count; x++)
          terms[start + x] = Math.min(terms[start + x], rising[x * dimension + m] * factor);
      }
    }
  };

/** The same with I(y, x) divided by a positive number of x, which `divisorsOf` gives. */
export const dividedTerms =
  (kappa: number, divisorsOf: (points: Points) => Float64Array): LossTerms =>
  (points, terms) => {
    const { data, dimension } = scaleToUnit(points);
    const divisors = divisorsOf(points);
    const count = divisors.length;
    let largest = 0;
    for (let y = 0, at = 0; y < count; y++) {
      for (let x = 0; x < count; x++, at++) {
        let most = -Infinity;
        for (let m = 0; m < dimension; m++) most = Math.max(most, data[y * dimension + m] - data[x * dimension + m]);
        terms[at] = most / divisors[x];
        if (Math.abs(terms[at]) > largest) largest = Math.abs(terms[at]);
      }
    }
    const rate = -1 / (kappa * (largest || 1));
    for (let at = 0; at < count * count; at++) terms[at] = exp(rate * terms[at]);
  };

/** Repeatedly removes the candidate whose loss, the sum of the others' terms against it, is largest; of equals, the last. */
export function indicatorSurvival(fillTerms: LossTerms): Survival {
  let matrix = new Float64Array(0);
  return (candidates, count) => {
    const size = candidates.length;
    if (matrix.length < size * size) matrix = new Float64Array(size * size);
    const terms = matrix;
    fillTerms(objectivesOf(candidates), terms);
    const losses = new Float64Array(size);
    for (let y = 0; y < size; y++) {
      terms[y * size + y] = 0;
      for (let x = 0; x < size; x++) losses[x] += terms[y * size + x];
    }
    const summed = losses.slice();
    const alive = [...candidates.keys()];
    while (alive.length > count) {
      let worst = 0;
      for (let at = 1; at < alive.length; at++) if (losses[alive[at]] >= losses[alive[worst]]) worst = at;
      const [removed] = alive.splice(worst, 1);
      for (const x of alive) {
        losses[x] -= terms[removed * size + x];
        if (losses[x] >= RESUM_BELOW * summed[x]) continue;
        losses[x] = 0;
        for (const y of alive) losses[x] += terms[y * size + x];
        summed[x] = losses[x];
      }
    }
    return alive.map((x) => ({ solution: candidates[x], rank: 0, merit: -losses[x] }));
  };
}
