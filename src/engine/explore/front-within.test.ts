import { expect, it } from 'vitest';
import { Random } from '../numbers/random.ts';
import { fromVectors } from '../points/points.ts';
import { FrontWithin } from './front-within.ts';

it.each([2, 3, 6])('gives the front of one subset after another, with ties, in %i objectives', (dimension) => {
  const random = new Random(dimension);
  const vectors = Array.from({ length: 300 }, () => Array.from({ length: dimension }, () => random.below(6)));
  const fronts = new FrontWithin(fromVectors(vectors));
  for (const share of [1, 0.9, 0.5, 0.1, 0, 0.02, 0.5, 1]) {
    const included = Uint8Array.from(vectors, () => Number(random.next() < share));
    const beats = (a: number, b: number) =>
      vectors[a].every((value, m) => value <= vectors[b][m]) && (a < b || String(vectors[a]) !== String(vectors[b]));
    const subset = [...vectors.keys()].filter((i) => included[i]);
    expect([...fronts.of(included)]).toEqual(subset.filter((b) => !subset.some((a) => beats(a, b))));
  }
});
