import { describe, expect, it } from 'vitest';
import { fromVectors } from '../points/points.ts';
import { Series } from '../run/recording.ts';
import { describeDelta, describeGap } from './completeness.ts';

describe('a gap', () => {
  const found = fromVectors([
    [0, 1],
    [1, 0],
  ]);
  const sentence = (gap, ranges?) => describeGap(gap, found, ranges, ['cost', 'mass']);

  it.each([
    [0.37001, '0.371'],
    [0.1 + 0.2, '0.3'],
    [0.99901, '1'],
    [12301, '12,400'],
  ])('of %d is rounded up to %s', (gap, text) => {
    expect(sentence(gap)).toBe(
      `Each of the 2 non-dominated solutions found has a member within ${text} in every objective.`,
    );
  });

  it("is given in each objective's units where their ranges differ", () => {
    expect(sentence(0.04, [30000, 7.5])).toContain('within 4% of the range in every objective (cost 1,200, mass 0.3).');
  });
});

describe('Δ', () => {
  const sentence = (deltas: number[][], resetAt = Infinity, ranges?) => {
    const statuses = deltas.map((delta, g) => ({
      size: 9,
      sizeBefore: 9,
      estimates: { delta, h: null, hEuclidean: null, d2: null, resets: Number(g + 1 >= resetAt) },
    }));
    return describeDelta(new Series(true, statuses), deltas.length, ranges);
  };
  const rising = (top: number[]) =>
    Array.from({ length: 100 }, (_, g) => top.map((value) => (g < 39 ? value / 2 : value)));

  it("is called the archiver's estimate, in the gap's terms, with the generation since which it has held", () => {
    expect(sentence(rising([0.04, 0.04]))).toBe('Its own estimate Δ is 0.040, settled since generation 40.');
    expect(sentence(rising([12, 0.5]), Infinity, [100, 10])).toContain('Δ is 5% to 12%,');
  });

  it('has not settled just after a reset, or while it grows or shrinks', () => {
    expect(sentence(rising([0.04, 0.04]), 95)).toMatch(/has not settled.*last reset in generation 95/);
    expect(sentence(Array.from({ length: 100 }, (_, g) => [g + 1, g + 1]))).toContain('has not settled');
    expect(sentence(Array.from({ length: 100 }, (_, g) => [100 - g, 100 - g]))).toContain('has not settled');
  });
});
