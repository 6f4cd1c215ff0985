import { describe, expect, it } from 'vitest';
import { Random } from '../numbers/random.ts';
import { toVectors } from '../points/points.ts';
import { dominates, equal } from '../testing/brute-force.ts';
import { pointSet, shapes } from '../testing/point-sets.ts';
import { NdTree } from './nd-tree.ts';
import { createNondominatedSet } from './nondominated-set.ts';

const ascending = (a: number, b: number) => a - b;

/** Offers the points to both kinds of set and to a plain list, and now and then takes a member out of all. */
function compareWithList(points: number[][], removalRate: number, rows = [...points.keys()]) {
  const random = new Random(1);
  const untrue: number[][] = [];
  const sets = [true, false].map((inAnyOrder) =>
    createNondominatedSet(points[0].length, {
      inAnyOrder,
      enter() {},
      leave: (row, by) => dominates(points[by], points[row]) || untrue.push([row, by]),
      refuse: (row, by, same) => (same ? equal : dominates)(points[by], points[row]) || untrue.push([row, by]),
    }),
  );
  let list: number[] = [];
  for (const row of rows) {
    const point = points[row];
    const enters = !list.some((member) => dominates(points[member], point) || equal(points[member], point));
    if (enters) list = [...list.filter((member) => !dominates(point, points[member])), row];
    for (const set of sets)
      expect([set.insert(row, Float64Array.from(point), 0), set.size]).toEqual([enters, list.length]);
    if (list.length > 0 && random.next() < removalRate) {
      const [leaving] = list.splice(random.below(list.length), 1);
      for (const set of sets) expect([set.remove(leaving), set.remove(leaving)]).toEqual([true, false]);
    }
  }
  for (const members of sets.map((set) => set.members())) {
    expect([...members.rows]).toEqual(list.sort(ascending));
    expect(toVectors(members.points)).toEqual(list.map((row) => points[row]));
  }
  expect(untrue).toEqual([]);
  return sets;
}

describe.each([2, 3, 6])('a non-dominated set of %i objectives', (dimension) => {
  it.each(shapes)('equals a plain list on a %s stream with removals', (shape) => {
    for (const removalRate of [0, 0.3]) compareWithList(pointSet(shape, 700, dimension), removalRate);
  });

  it('equals a plain list on sorted input, up and down', () => {
    const points = pointSet('sphere', 700, dimension).sort((a, b) => a[0] - b[0]);
    compareWithList(points, 0.1);
    compareWithList(points.toReversed(), 0.1);
  });

  it('takes rows in any order', () => {
    const points = pointSet('sphere', 300, dimension);
    compareWithList(points, 0.2, new Random(2).shuffle([...points.keys()]));
  });

  it('lets one point evict most or all members, and fills again', () => {
    const front = pointSet('sphere', 600, dimension);
    const [most, all] = [0.1, -1].map((value) => new Array<number>(dimension).fill(value));
    compareWithList([...front, most, ...front, all, ...front.map((point) => point.map((value) => value - 3))], 0);
  });

  it('can be emptied and used again', () => {
    const points = pointSet('sphere', 600, dimension);
    for (const set of compareWithList(points, 0)) {
      for (const row of set.members().rows) set.remove(row);
      expect(set.size).toBe(0);
      points.forEach((point, row) => set.insert(row, Float64Array.from(point), 0));
      expect([...set.members().rows]).toEqual([...points.keys()]);
    }
  });
});

describe('the ND-Tree', () => {
  const count = 20_000;
  const streams = {
    'a sorted front': () => pointSet('sphere', count, 3).sort((a, b) => a[0] - b[0]),
    'a line': () => Array.from({ length: count }, (_, i) => [i, i, -i]),
    'a line with a constant objective': () => Array.from({ length: count }, (_, i) => [1, -i, i]),
  };

  it.each(Object.entries(streams))('stays balanced on %s', (_, stream) => {
    const tree = new NdTree(3, { evict() {}, refuse() {} });
    expect(stream().every((point, row) => tree.offer(row, Float64Array.from(point), 0))).toBe(true);
    expect(tree.depth()).toBeLessThan(2 * Math.log2(count));
  });
});
