import { expect, it } from 'vitest';
import { boundingBox, fromVectors, gather, range } from '../../points/points.ts';
import { nondominated } from '../../testing/brute-force.ts';
import { sphere } from '../testing/streams.ts';
import { guardsOf, scaleOf } from './range.ts';

const membersOf = (points: number[][]) => ({ rows: range(points.length), points: fromVectors(points) });

it('lets a doubtful member set the range only if it more than doubles it', () => {
  const members = membersOf([
    [1, 10],
    [10, 1],
    [0.5, 19],
    [21, 0.5],
  ]);
  expect(scaleOf(members, new Set([0, 1]), fromVectors([[0, 0]]))).toEqual({ lower: [0, 0], upper: [21, 10] });
});

it('guards the lowest members, and the highest that are non-dominated in the other objectives', () => {
  const points = sphere(300, 3, 1);
  const expected = [0, 1, 2].flatMap((m) => [
    points.findIndex((point) => points.every((other) => point[m] <= other[m])),
    ...nondominated(points.map((point) => point.toSpliced(m, 1)))
      .sort((a, b) => points[b][m] - points[a][m])
      .slice(0, 3),
  ]);
  const members = membersOf(points);
  const guards = guardsOf(members, new Set(), 15);
  expect(guards).toEqual(new Set(expected));
  expect(boundingBox(gather(members.points, [...guards])).upper).toEqual(boundingBox(members.points).upper);
});
