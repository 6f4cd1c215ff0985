/** Each method's fast structure against its plain definition. */
import { describe, expect, it } from 'vitest';
import { sphere, STREAMS } from '../archivers/testing/streams.ts';
import { select } from '../library/sets.ts';
import { Random } from '../numbers/random.ts';
import { fromVectors, range, scaleToUnit, toVectors } from '../points/points.ts';
import { ExclusiveVolume } from './exclusive-volume.ts';

type Vectors = number[][];

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const squared = (a: number[], b: number[]) => sum(a.map((value, m) => (value - b[m]) * (value - b[m])));
const scaled = (points: Vectors) => toVectors(scaleToUnit(fromVectors(points)));
const ascending = (rows: number[]) => rows.toSorted((a, b) => a - b);
const without = (rows: number[], gone: number) => rows.filter((row) => row !== gone);

/** The first item with the least value. */
function least<T>(items: T[], valueOf: (item: T) => number) {
  const values = items.map(valueOf);
  return items[values.indexOf(Math.min(...values))];
}

function include(points: Vectors, k: number, costOf: (row: number, chosen: number[]) => number) {
  const chosen: number[] = [];
  for (let rest = [...points.keys()]; chosen.length < k; rest = without(rest, chosen[chosen.length - 1])) {
    chosen.push(least(rest, (row) => costOf(row, chosen)));
  }
  return chosen;
}

function remove(points: Vectors, k: number, costOf: (row: number, rows: number[]) => number) {
  let rows = [...points.keys()];
  while (rows.length > k) {
    const goes = least(rows, (row) => costOf(row, rows));
    rows = without(rows, goes);
  }
  return rows;
}

/** By slicing along the last objective. */
function volume(points: Vectors, dimension: number): number {
  if (dimension === 1) return 1.2 - Math.min(1.2, ...points.map(([first]) => first));
  const sorted = points.toSorted((a, b) => a[dimension - 1] - b[dimension - 1]);
  const levels = [...sorted.map((point) => point[dimension - 1]), 1.2];
  const depths = sorted.map((_, i) => levels[i + 1] - levels[i]);
  return sum(depths.map((depth, i) => depth && depth * volume(sorted.slice(0, i + 1), dimension - 1)));
}

function volumeOf(points: Vectors, rows: number[]) {
  const members = rows.map((row) => points[row]);
  return volume(members, points[0].length);
}

function crowdingDistance(points: Vectors, row: number, rows: number[]) {
  const gaps = points[0].map((_, m) => {
    if (points.every((point) => point[m] === 0)) return 0;
    const order = rows.toSorted((a, b) => points[a][m] - points[b][m]);
    const at = order.indexOf(row);
    return at === 0 || at === order.length - 1 ? Infinity : points[order[at + 1]][m] - points[order[at - 1]][m];
  });
  return sum(gaps);
}

function cluster(points: Vectors, k: number) {
  const table = points.map((a) => points.map((b) => Math.sqrt(squared(a, b))));
  const average = (a: number[], b: number[]) => sum(a.map((i) => sum(b.map((j) => table[i][j])))) / a.length / b.length;
  let clusters = points.map((_, row) => [row]);
  while (clusters.length > k) {
    const pairs = clusters.flatMap((a, i) => clusters.slice(i + 1).map((b) => [a, b]));
    const [a, b] = least(pairs, (pair) => average(pair[0], pair[1]));
    clusters = clusters.flatMap((other) => (other === b ? [] : [other === a ? ascending([...a, ...b]) : other]));
  }
  return ascending(clusters.map((members) => least(members, (row) => average([row], members))));
}

function iterate(points: Vectors, k: number, iterations: number) {
  const random = new Random(1, 'selection/iterative-distance');
  const outsiders = [...random.shuffle(range(points.length))];
  let members = outsiders.splice(0, k);
  const pairsOf = (rows: number[]) => rows.flatMap((newer, i) => rows.slice(0, i).map((older) => [older, newer]));
  const gap = ([a, b]: number[]) => squared(points[a], points[b]);
  for (let i = 0; i < iterations; i++) {
    const drawn = random.below(outsiders.length);
    const all = [...members, outsiders[drawn]];
    const spreadWithout = (row: number) => Math.min(...pairsOf(without(all, row)).map(gap));
    outsiders[drawn] = least(least(pairsOf(all), gap), (row) => -spreadWithout(row));
    members = without(all, outsiders[drawn]);
  }
  return ascending(members);
}

describe.each([2, 3, 5])('with %d objectives', (objectives) => {
  describe.each(Object.keys(STREAMS))('on a set with %s', (name) => {
    const setOf = (count: number) => scaled(STREAMS[name](count, objectives, 9));

    it('distance selection adds the farthest point each time', () => {
      const points = setOf(140);
      const gaps = points.map((a) => points.map((b) => squared(a, b)));
      const costOf = (row: number, chosen: number[]) =>
        chosen.length === 0 ? -points[row][0] : -Math.min(...chosen.map((other) => gaps[row][other]));
      expect(select(points, { id: 'distance', k: 130 })).toEqual(include(points, 130, costOf));
    });

    it('crowding selection removes the most crowded point each time', () => {
      const points = setOf(36);
      const expected = remove(points, 4, (row, rows) => crowdingDistance(points, row, rows));
      expect(select(points, { id: 'crowding', k: 4 })).toEqual(expected);
    });

    it('iterative distance selection makes the best exchange each time', () => {
      const points = setOf(80);
      for (const k of [1, 2, 10]) {
        expect(select(points, { id: 'iterative-distance', k, iterations: 200 })).toEqual(iterate(points, k, 200));
      }
    });

    it('grid selection takes only from the fullest cells', () => {
      const points = setOf(200);
      const cells = points.map((point) => String(point.map((value) => Math.min(2, Math.floor(3 * value)))));
      const countIn = (cell: string, rows: number[]) => rows.filter((row) => cells[row] === cell).length;
      for (const k of [3, 60]) {
        const rows = select(points, { id: 'grid', k, divisions: 3 });
        const fullest = Math.max(...cells.map((cell) => countIn(cell, rows)));
        const thinned = cells.filter((_, row) => !rows.includes(row));
        expect(thinned.filter((cell) => countIn(cell, rows) < fullest - 1)).toEqual([]);
      }
    });

    it("a point's neighbours alone give its exclusive volume", () => {
      const points = setOf(objectives === 5 ? 20 : 70);
      const exclusive = new ExclusiveVolume(fromVectors(points), 1.2);
      const members = [...points.keys()].filter((row) => row % 4 > 0);
      for (let row = 0; row < points.length; row += 4) exclusive.tree.remove(row);
      for (const row of points.keys()) {
        const others = without(members, row);
        expect(exclusive.of(row)).toBeCloseTo(volumeOf(points, [...others, row]) - volumeOf(points, others), 12);
      }
    });
  });

  // Rounding would decide between tied sums, so these sets have no ties.
  it.each([2, 7, 60])('clustering keeps the medoids of %d average-linkage clusters', (k) => {
    const points = scaled(sphere(110, objectives, k));
    expect(select(points, { id: 'clustering', k })).toEqual(cluster(points, k));
  });

  it('hypervolume selection adds the largest gain, and removal takes the least loss', () => {
    const points = scaled(sphere(objectives === 5 ? 16 : 40, objectives, 4));
    const included = include(points, 9, (row, chosen) => -volumeOf(points, [...chosen, row]));
    const left = remove(points, 5, (row, rows) => -volumeOf(points, without(rows, row)));
    expect(select(points, { id: 'hypervolume', k: 9 })).toEqual(included);
    expect(select(points, { id: 'hypervolume-removal', k: 5 })).toEqual(left);
  });
});

it('hypervolume removal is exact on a front that is only a curve', () => {
  const points = scaled(sphere(40, 2, 5).map(([a, b]) => [a, a, b]));
  const left = remove(points, 6, (row, rows) => -volumeOf(points, without(rows, row)));
  expect(select(points, { id: 'hypervolume-removal', k: 6 })).toEqual(left);
});
