/** Finds a place for each name beside its point, clear of the other names and points. */
import type { Spot } from './scene.ts';
import { CHARACTER } from './ticks.ts';

type Box = [left: number, top: number, right: number, bottom: number];

const MARK = 7;
/** Right, left, above and below, and then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) * Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

interface Place {
  x: number;
  y: number;
  /** The end that faces the point, so that a name stays by it however wide it turns out. */
  textAnchor: 'start' | 'middle' | 'end';
}

/** Where each name goes. One that is not `needed` is left out where there is no room, and gets undefined. */
export function placeNames(
  points: readonly { spot: Spot; name: string; needed: boolean }[],
  room: Box,
  scale: number,
): (Place | undefined)[] {
  const taken = points.map(({ spot: [x, y] }): Box => [x - MARK, y - MARK, x + MARK, y + MARK]);
  return points.map(({ spot: [x, y], name, needed }) => {
    const [halfWidth, halfHeight] = [(scale * (CHARACTER + 0.8) * name.length) / 2, 6 * scale];
    const tries = SIDES.map(([across, down]) => {
      const middle: Spot = [x + across * (MARK + 1 + halfWidth), y + down * (MARK + 1 + halfHeight)];
      const box: Box = [middle[0] - halfWidth, middle[1] - halfHeight, middle[0] + halfWidth, middle[1] + halfHeight];
      const cut = overlap(box, box) - overlap(box, room);
      const textAnchor = (['end', 'middle', 'start'] as const)[across + 1];
      const place = { x: Math.round(x + across * (MARK + 3)), y: Math.round(middle[1]), textAnchor };
      return { place, box, cost: taken.reduce((sum, other) => sum + overlap(box, other), 2 * cut) };
    });
    const best = tries.reduce((least, other) => (other.cost < least.cost ? other : least));
    if (best.cost > 0 && !needed) return undefined;
    taken.push(best.box);
    return best.place;
  });
}
