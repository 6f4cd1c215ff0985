/** How two quantities go together. NaN stands for a missing value. */
import { lexicographicOrder } from '../points/lexicographic-order.ts';

/** Centred on 0. Equal values share the mean of their ranks. */
function ranksOf(values: Float64Array): Float64Array {
  const order = lexicographicOrder({ data: values, dimension: 1 });
  const ranks = new Float64Array(values.length);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + end - order.length) / 2;
  }
  return ranks;
}

/** With fewer pairs, a perfect correlation is common by chance. */
export const FEWEST_PAIRS = 5;

function correlation(a: Float64Array, b: Float64Array): number | undefined {
  let [ab, aa, bb] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    ab += a[i] * b[i];
    aa += a[i] * a[i];
    bb += b[i] * b[i];
  }
  return a.length < FEWEST_PAIRS || aa === 0 || bb === 0 ? undefined : ab / Math.sqrt(aa * bb);
}

/**
 * Spearman's ρ of each variable with each of the objectives, which have no missing values. Undefined where either is
 * constant, or the pairs are too few.
 */
export function rankCorrelations(variables: Float64Array[], objectives: Float64Array[]): (number | undefined)[][] {
  const complete = objectives.map(ranksOf);
  return variables.map((values) => {
    const known = (all: Float64Array): Float64Array => all.filter((_, i) => !Number.isNaN(values[i]));
    const own = ranksOf(known(values));
    const others = own.length === values.length ? complete : objectives.map((all) => ranksOf(known(all)));
    return others.map((ranks) => correlation(own, ranks));
  });
}

/** The shortest interval that holds at least `share` of the known values. Undefined if there are none. */
export function densestSpan(values: Float64Array, share: number): [low: number, high: number] | undefined {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length === 0) return undefined;
  const reach = Math.ceil(share * sorted.length) - 1;
  let best = 0;
  for (let i = 1; i + reach < sorted.length; i++) {
    if (sorted[i + reach] - sorted[i] < sorted[best + reach] - sorted[best]) best = i;
  }
  return [sorted[best], sorted[best + reach]];
}
