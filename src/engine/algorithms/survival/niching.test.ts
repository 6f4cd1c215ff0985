import { expect, test } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { simplexLattice } from '../../points/lattice.ts';
import { fromVectors, toVectors } from '../../points/points.ts';
import { ascending, solutionsOf } from '../testing/cases.ts';
import { Hyperplane } from './hyperplane.ts';
import { fillNiches, nicheSurvival } from './niching.ts';

test('niches fill from the least crowded, and an empty one takes its nearest applicant', () => {
  const applicants = [0, 0, 0, 1, 1, 2].map((niche, index) => ({ index, niche, distance: index === 1 ? 0.1 : 0.5 }));
  for (let seed = 1; seed <= 10; seed++) {
    const pick = (count: number) => fillNiches(applicants, Int32Array.of(0, 1, 5, 0), count, new Random(seed));
    expect(pick(1)).toEqual([1]);
    expect(ascending(pick(3).map((i) => applicants[i].niche))).toEqual([0, 0, 1]);
    expect(ascending(pick(5))).toEqual([0, 1, 2, 3, 4]);
  }
});

test('of a shifted and unevenly scaled front, the points on the reference lines survive', () => {
  const weights = toVectors(simplexLattice(3, 12));
  const points = weights.map(([a, b, c]) => [a - 5, 100 * b, 3 + c / 100]);
  const survivors = nicheSurvival(simplexLattice(3, 4), new Random(1))(solutionsOf(points), 15);
  const onLines = [...weights.keys()].filter((i) => weights[i].every((value) => Math.round(12 * value) % 3 === 0));
  expect(ascending(survivors.map(({ solution }) => solution.row))).toEqual(onLines);
});

function sidesOf(front: number[][], dominated: number[][]) {
  const plane = new Hyperplane(front[0].length);
  plane.update(fromVectors([...front, ...dominated]), [...front.keys()]);
  return plane.sides;
}

test("the scale is where the extreme points' plane cuts the axes", () => {
  const cyclic = [0, 1, 2].map((i) => [0, 1, 2].map((m) => [0.9, 0.1, 0][(i + m) % 3] * (m + 1)));
  expect(sidesOf(cyclic, [[9, 9, 9]])).toEqual([1, 2, 3].map((side) => expect.closeTo(side, 10)));
});

test("with no such plane the scale is the front's range, or else the population's, or else 1", () => {
  const front = [
    [0, 2, 1, 4],
    [3, 0, 1, 4],
  ];
  expect(sidesOf(front, [[9, 9, 6, 4]])).toEqual([3, 2, 5, 1]);
});
