import { expect, test } from 'vitest';
import { withEqualScales, withRoomFor } from './ranges.ts';

test.each([
  ['on both sides', [10, 20], [5, 25]],
  ['not below zero', [2, 12], [0, 20]],
  ['not further below zero than its margin', [-0.5, 9.5], [-0.5, 19.5]],
  ['not above zero', [-12, -2], [-20, 0]],
  ['on both sides of a range across zero', [-5, 5], [-10, 10]],
])('equal scales widen an axis %s', (_, range, widened) => {
  expect(withEqualScales([range, [0, 10]], [200, 100])).toEqual([widened, [0, 10]]);
});

test('axes in units a million apart keep their ranges', () => {
  const ranges = [
    [0, 1e6],
    [0, 1],
  ];
  expect(withEqualScales(ranges, [200, 100])).toEqual(ranges);
});

test("axes make room for a search's start, unless the front would be a speck", () => {
  const front = [
    [0, 1],
    [0, 1],
  ];
  expect(
    withRoomFor(front, [
      [0.1, 0.9],
      [2, 6],
    ]),
  ).toEqual([
    [0, 1],
    [0, 6],
  ]);
  expect(
    withRoomFor(front, [
      [0, 2],
      [2, 400],
    ]),
  ).toEqual(front);
});
