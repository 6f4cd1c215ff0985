import { countOf, type Points } from '../points/points.ts';
import { FARTHEST_MODULE } from '../wasm/farthest.generated.ts';
import { Kernel } from '../wasm/kernel.ts';

interface Functions {
  build(dimension: number, points: number, count: number, order: number, places: number, free: number): void;
  pick(picks: number, given: number, count: number, places: number, total: number): number;
}

const kernel = new Kernel<Functions>(FARTHEST_MODULE);

/** The entries of a node. */
const FAN = 16;

export interface Spread {
  /** In the order picked. */
  chosen: number[];
  /** How many were picked before only copies of those were left. */
  distinct: number;
  /** For each point that was not chosen, the nearest that was. */
  nearest: Int32Array;
}

/**
 * From the points at `first`, repeatedly adds the one farthest from those chosen, until there are `count`. Every node of a
 * k-d tree knows its farthest point, so a newly chosen point skips the nodes that it is no nearer to than that.
 */
export function farthestFirst(points: Points, first: readonly number[], count: number): Spread {
  const { data, dimension } = points;
  const total = countOf(points);
  // In numbers: the levels' addresses, the points, three lists of 32-bit indices, and the tree.
  const list = Math.ceil(total / 2);
  const order = FAN + data.length;
  const [places, picks, tree] = [order + list, order + 2 * list, order + 3 * list];
  const memory = kernel.numbers(tree + (total + FAN) * (3 + dimension) + (total / 8 + 8 * FAN) * (2 + 2 * dimension));
  const indices = new Int32Array(memory.buffer);
  memory.set(data, FAN);
  indices.set(first, 2 * picks);
  kernel.functions.build(dimension, 8 * FAN, total, 8 * order, 8 * places, 8 * tree);
  const distinct = kernel.functions.pick(8 * picks, first.length, count, 8 * places, total);
  const chosen: number[] = [];
  for (let i = 0; i < count; i++) chosen.push(indices[2 * picks + i]);
  return { chosen, distinct, nearest: indices.slice(2 * places, 2 * places + total) };
}
