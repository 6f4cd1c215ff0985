/** Plain definitions, for tests to compare the fast code with. */

export const dominates = (a: readonly number[], b: readonly number[]) =>
  a.every((value, m) => value <= b[m]) && a.some((value, m) => value < b[m]);

export const equal = (a: readonly number[], b: readonly number[]) => a.every((value, m) => value === b[m]);

/** Ascending; of equal points the first stays. */
export const nondominated = (points: readonly (readonly number[])[]) =>
  points.flatMap((p, i) => (points.some((q, j) => dominates(q, p) || (j < i && equal(q, p))) ? [] : [i]));

export const distance = (a: readonly number[], b: readonly number[]) => Math.hypot(...a.map((v, m) => v - b[m]));

type Vectors = readonly (readonly number[])[];

/** The additive ε on the range of `scale`. An objective with no range must be the same throughout. */
export function loss(set: Vectors, targets: Vectors, scale: Vectors = nondominated(targets).map((i) => targets[i])) {
  const ranges = scale[0].map((_, m) => Math.max(...scale.map((p) => p[m])) - Math.min(...scale.map((p) => p[m])) || 1);
  const gap = (a: readonly number[], b: readonly number[]) => Math.max(...a.map((v, m) => (v - b[m]) / ranges[m]));
  return Math.max(...targets.map((b) => Math.min(...set.map((a) => gap(a, b)))));
}

/** Every way to choose `k` of the indices from `from` to below `count`. */
export function subsets(count: number, k: number, from = 0): number[][] {
  if (k === 0) return [[]];
  if (count - from < k) return [];
  return [...subsets(count, k - 1, from + 1).map((rest) => [from, ...rest]), ...subsets(count, k, from + 1)];
}
