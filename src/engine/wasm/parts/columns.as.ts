// AssemblyScript: the points of survival.as.ts are in columns from START on, each of which is `bytes` long: the count,
// rounded up to an even one.

/** Before it lies the table of `Math.exp`. */
export const START: usize = 8192;

export let dimension: usize = 0;
export let count: usize = 0;
export let bytes: usize = 0;

export function begin(objectives: usize, points: usize): void {
  if (__heap_base > START) unreachable();
  dimension = objectives;
  count = points;
  bytes = 8 * (points + (points & 1));
}
