/** The kernel that goes through all pairs of candidates, and the layout of its memory. */
import { countOf, type Points } from '../../points/points.ts';
import { Kernel } from '../../wasm/kernel.ts';
import { SURVIVAL_MODULE } from '../../wasm/survival.generated.ts';

interface Functions {
  begin(dimension: number, count: number): void;
  sumStrengths(sums: number): void;
  kthNearest(k: number, queries: number, total: number, free: number): void;
  quotientTerms(terms: number): void;
  dividedTerms(kappa: number, divisors: number, terms: number): void;
  eliminate(terms: number, kept: number, losses: number): void;
}

const kernel = new Kernel<Functions>(SURVIVAL_MODULE);

/** Where the kernel expects the points. */
const START = 1024;

/** Void once other points are loaded. Places are counted in numbers, and the functions take them times 8. */
export interface Columns {
  functions: Functions;
  memory: Float64Array;
  /** A column's length. */
  length: number;
  /** The first place after the points. */
  free: number;
}

/** Loads the points, in `order` if given, with room for `spare` more columns. An odd count is made even with a point of `padding`s. */
export function loadColumns(points: Points, spare: number, padding: number, order?: Int32Array): Columns {
  const { data, dimension } = points;
  const count = countOf(points);
  const length = count + (count % 2);
  const memory = kernel.numbers(START + (dimension + spare) * length + 8);
  for (let m = 0; m < dimension; m++) {
    memory[START + (m + 1) * length - 1] = padding;
    for (let i = 0; i < count; i++) memory[START + m * length + i] = data[(order ? order[i] : i) * dimension + m];
  }
  const { functions } = kernel;
  functions.begin(dimension, count);
  return { functions, memory, length, free: START + dimension * length };
}
