import FlatQueue from 'flatqueue';
import { countOf, type Points, range, squaredDistance } from '../../points/points.ts';

/** The points `order[start..end)`, with the centre and the longest side of their bounding box. */
interface Cell {
  start: number;
  end: number;
  axis: number;
  centre: Float64Array;
  /** Holds one of the points that are kept anyway. */
  taken: boolean;
}

/**
 * The indices of up to `count` distinct points that cover the rest, the first `fixed` among them. It halves the
 * widest cell until there are enough and takes the most central point of each, in O(n log n) for any dimension.
 */
export function cellCentres(points: Points, count: number, fixed: number): number[] {
  const { data, dimension } = points;
  const order = range(countOf(points));
  const [lower, upper] = [new Float64Array(dimension), new Float64Array(dimension)];
  const widest = new FlatQueue<Cell>();
  const cells: Cell[] = [];
  let picks = fixed;

  /** Takes the cell's box, and says whether it holds a point that is kept anyway. */
  const enclose = (start: number, end: number): boolean => {
    lower.fill(Infinity);
    upper.fill(-Infinity);
    let taken = false;
    for (let i = start; i < end; i++) {
      if (order[i] < fixed) taken = true;
      for (let m = 0, at = order[i] * dimension; m < dimension; m++, at++) {
        if (data[at] < lower[m]) lower[m] = data[at];
        if (data[at] > upper[m]) upper[m] = data[at];
      }
    }
    return taken;
  };

  const open = (start: number, end: number): void => {
    const taken = enclose(start, end);
    const centre = new Float64Array(dimension);
    let axis = 0;
    for (let m = 0; m < dimension; m++) {
      centre[m] = (lower[m] + upper[m]) / 2;
      if (upper[m] - lower[m] > upper[axis] - lower[axis]) axis = m;
    }
    const cell = { start, end, axis, centre, taken };
    const splits = lower[axis] < centre[axis];
    if (splits) widest.push(cell, -squaredDistance(lower, 0, upper, 0, dimension));
    else cells.push(cell);
    if (!taken) picks++;
  };

  open(0, order.length);
  for (let cell = widest.pop(); cell; cell = widest.pop()) {
    if (picks >= count) {
      cells.push(cell);
      continue;
    }
    let cut = cell.start;
    for (let i = cell.start; i < cell.end; i++) {
      const index = order[i];
      if (data[index * dimension + cell.axis] >= cell.centre[cell.axis]) continue;
      order[i] = order[cut];
      order[cut++] = index;
    }
    if (!cell.taken) picks--;
    open(cell.start, cut);
    open(cut, cell.end);
  }

  const central = ({ start, end, centre }: Cell): number => {
    let best = order[start];
    let least = Infinity;
    for (let i = start; i < end; i++) {
      const distance = squaredDistance(data, order[i] * dimension, centre, 0, dimension);
      if (distance >= least) continue;
      least = distance;
      best = order[i];
    }
    return best;
  };
  return [...range(fixed), ...cells.filter((cell) => !cell.taken).map(central)];
}
