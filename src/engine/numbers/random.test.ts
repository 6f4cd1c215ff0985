import { describe, expect, it } from 'vitest';
import { range } from '../points/points.ts';
import { Random } from './random.ts';

describe('a generator', () => {
  const draws = (random: Random) => Array.from({ length: 20 }, () => random.next());

  it('repeats itself, and differs by seed and by stream', () => {
    expect(draws(new Random(1, 'a'))).toEqual(draws(new Random(1, 'a')));
    expect(
      new Set([new Random(1, 'a'), new Random(2, 'a'), new Random(1, 'b'), new Random(0)].flatMap(draws)).size,
    ).toBe(80);
  });

  it('shuffles into every order about equally often', () => {
    const random = new Random(1);
    const counts = new Map<string, number>();
    for (let i = 0; i < 24_000; i++) {
      const order = String(random.shuffle(range(4)));
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect(counts.size).toBe(24);
    // 49.7 is the 99.9th percentile of χ² with 23 degrees of freedom.
    expect([...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(49.7);
  });
});
