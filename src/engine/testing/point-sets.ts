/** Seeded point sets in the shapes that break fast structures. */
import { Random } from '../numbers/random.ts';

type Shape = (random: Random, dimension: number, index: number) => number[];

const draw = (dimension: number, value: (m: number) => number) => Array.from({ length: dimension }, (_, m) => value(m));

const cloud: Shape = (random, dimension) => draw(dimension, () => random.next());

const sphere: Shape = (random, dimension) => {
  const vector = cloud(random, dimension, 0);
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
};

const SHAPES = {
  cloud,
  sphere,
  /** Later points dominate earlier ones, as in a run. */
  converging: (random, dimension, index) => sphere(random, dimension, 0).map((v) => v * (0.5 + 20 / (40 + index))),
  /** Ties and copies everywhere, with negative values. */
  grid: (random, dimension) => draw(dimension, () => (random.below(6) - 2) / 4),
  /** Ties and copies among points that are mostly non-dominated. */
  rounded: (random, dimension) => sphere(random, dimension, 0).map((value) => Math.round(12 * value) / 12),
  'constant column': (random, dimension) => [0.5, ...sphere(random, dimension - 1, 0)],
  'all equal': (_, dimension) => draw(dimension, () => 0.25),
  /** Values that crowd towards 0 over many orders of magnitude. */
  skewed: (random, dimension) => sphere(random, dimension, 0).map((value) => value ** 30),
} satisfies Record<string, Shape>;

export const shapes = Object.keys(SHAPES) as (keyof typeof SHAPES)[];

/** No value is above 1. */
export function pointSet(shape: keyof typeof SHAPES, count: number, dimension: number, seed = 1): number[][] {
  const random = new Random(seed, `${shape}/${count}/${dimension}`);
  return Array.from({ length: count }, (_, index) => SHAPES[shape](random, dimension, index));
}
