import { countOf, type Points, squaredDistance } from '../../points/points.ts';
import { FarthestFirst } from '../../selection/farthest-first.ts';
import { cellCentres } from './cells.ts';

/** Above this, picking the farthest point is slow and favours the rim. */
const FARTHEST_FIRST_DIMENSIONS = 3;

/** The indices of up to `count` distinct, evenly spread points, starting with the first `fixed`. */
export function thin(points: Points, count: number, fixed: number): number[] {
  const { data, dimension } = points;
  if (dimension > FARTHEST_FIRST_DIMENSIONS) return cellCentres(points, count, fixed);
  const remaining = new FarthestFirst(points);
  const chosen: number[] = [];
  while (chosen.length < Math.min(count, countOf(points))) {
    const next = chosen.length < fixed ? chosen.length : remaining.farthest;
    const onlyCopiesLeft =
      next >= fixed &&
      squaredDistance(data, next * dimension, data, remaining.nearest[next] * dimension, dimension) === 0;
    if (onlyCopiesLeft) break;
    remaining.choose(next);
    chosen.push(next);
  }
  return chosen;
}
