import { describe, expect, it } from 'vitest';
import { fromVectors, range } from '../points/points.ts';
import { dominates, nondominated } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { Sieve, sift } from './sieve.ts';

const withCopies = (points: number[][]) =>
  [...points.keys()].filter((i) => !points.some((rival) => dominates(rival, points[i])));

describe.each([2, 5, 20])('with %i objectives', (dimension) => {
  it.each(shapes)('enough rounds leave exactly the front of a %s set', (shape) => {
    for (const count of [1, 129, 300]) {
      const points = pointSet(shape, count, dimension);
      for (const keepsCopies of [false, true]) {
        const { indices, isExact } = sift(fromVectors(points), { budget: Infinity, keepsCopies });
        expect([isExact, ...indices]).toEqual([true, ...(keepsCopies ? withCopies : nondominated)(points)]);
      }
    }
  });

  it.each(shapes)('a stream of a %s set loses nothing of its front, nor a copy', (shape) => {
    const points = pointSet(shape, 450, dimension);
    const picked = range(150).filter((i) => i % 7 > 0);
    const sieve = new Sieve();
    const offered = [0, 150, 300].flatMap((start) => Array.from(picked, (i) => start + i));
    const passed = [0, 150, 300].flatMap((start) =>
      Array.from(sieve.pass(fromVectors(points.slice(start, start + 150)), picked), (i) => start + i),
    );
    const front = withCopies(offered.map((i) => points[i])).map((i) => offered[i]);
    expect(passed.filter((i) => front.includes(i))).toEqual(front);
    expect(passed.filter((i) => !offered.includes(i))).toEqual([]);
  });
});

it('gives up on a large front, and says so', () => {
  const points = Array.from({ length: 1000 }, (_, i) => [i, -i]);
  expect(sift(fromVectors(points), { budget: 10_000, keepsCopies: false })).toMatchObject({
    indices: range(1000),
    isExact: false,
  });
});

it('drops what a point of an earlier group dominates', () => {
  const sieve = new Sieve();
  sieve.pass({ data: Float64Array.of(0, 0, 1, 1), dimension: 2 }, range(2));
  expect([...sieve.pass({ data: Float64Array.of(0, 1, 0, 0, -1, 5), dimension: 2 }, range(3))]).toEqual([1, 2]);
});
