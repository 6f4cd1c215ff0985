/** Whether the vector at `a[aStart]` is no worse than the one at `b[bStart]` in every objective. */
export function weaklyDominates(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  dimension: number,
): boolean {
  for (let m = 0; m < dimension; m++) if (a[aStart + m] > b[bStart + m]) return false;
  return true;
}

/** a ≺ b: no worse in every objective, and better in one. */
export function dominates(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  dimension: number,
): boolean {
  let better = false;
  for (let m = 0; m < dimension; m++) {
    if (a[aStart + m] > b[bStart + m]) return false;
    if (a[aStart + m] < b[bStart + m]) better = true;
  }
  return better;
}
