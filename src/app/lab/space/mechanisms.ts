/** How an archiver divides the plane, as line segments: pairs of points, each followed by a gap. */
import type { Layer } from '../../../workers/lab/views/frame-protocol.ts';
import type { Range } from '../state/view.ts';

type Path = number[][];

/** More lines than this across a plot would be a grey wash. */
const MOST_GRID_LINES = 250;
const MOST_BOXES = 600;
const MOST_CORNERS = 5000;

function gridLines(origin: number[], cell: number[], ranges: Range[]): Path[] | undefined {
  const steps = ranges.map((range, m) => range.map((end) => (end - origin[m]) / cell[m]));
  if (!steps.every(([first, last]) => last - first <= MOST_GRID_LINES)) return undefined;
  return steps.flatMap(([first, last], m) =>
    Array.from({ length: Math.floor(last) - Math.ceil(first) + 1 }, (_, i) => {
      const at = origin[m] + (Math.ceil(first) + i) * cell[m];
      return ranges[1 - m].map((end) => (m === 0 ? [at, end] : [end, at]));
    }),
  );
}

function boxes(values: Float64Array, [dx, dy]: number[], ranges: Range[]): Path[] | undefined {
  const centres = Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]).filter(
    (centre) => centre.every((value, m) => value >= ranges[m][0] && value <= ranges[m][1]),
  );
  if (centres.length > MOST_BOXES) return undefined;
  return centres.map(([x, y]) => [
    [x - dx, y - dy],
    [x + dx, y - dy],
    [x + dx, y + dy],
    [x - dx, y + dy],
    [x - dx, y - dy],
  ]);
}

function rays(origin: number[], directions: number[][], ranges: Range[]): Path[] {
  const reach = ranges.map((range, m) => Math.max(...range.map((end) => Math.abs(end - origin[m]))));
  return directions.map((direction) => {
    const length = Math.min(...direction.map((step, m) => (step === 0 ? Infinity : reach[m] / Math.abs(step))));
    return [origin, origin.map((start, m) => start + length * direction[m])];
  });
}

/** The steps from each corner to the next, and from the ends out of the plot. No solution so far lies beyond them. */
function staircase(values: Float64Array, worse: number[], ranges: Range[]): Path[] | undefined {
  const corners = Array.from({ length: values.length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
  const outward = (corner: number[], m: number): number[] =>
    corner.with(m, worse[m] > 0 ? Math.max(corner[m], ranges[m][1]) : Math.min(corner[m], ranges[m][0]));
  const before = (i: number): number[] => corners[i - 1] ?? outward(corners[i], 1);
  const after = (i: number): number[] => corners[i + 1] ?? outward(corners[i], 0);
  const meets = (a: number[], b: number[]): boolean =>
    ranges.every(([low, high], m) => Math.max(a[m], b[m]) >= low && Math.min(a[m], b[m]) <= high);
  const shown = [...corners.keys()].filter((i) => meets(corners[i], before(i)) || meets(corners[i], after(i)));
  if (shown.length > MOST_CORNERS) return undefined;
  if (shown.length === 0) return [];
  const [first] = shown;
  const steps = shown.flatMap((i) => [corners[i], [after(i)[0], corners[i][1]]]);
  return [[[corners[first][0], before(first)[1]], ...steps]];
}

/** `ranges` and the paths' points are by objective. Undefined where the mechanism is too fine to draw at this zoom. */
export function mechanismPaths({ mechanism, values }: Layer, ranges: Range[]): Path[] | undefined {
  if (!mechanism) return [];
  if (mechanism.kind === 'grid') return gridLines(mechanism.origin, mechanism.cell, ranges);
  if (mechanism.kind === 'rays') return rays(mechanism.origin, mechanism.directions, ranges);
  if (mechanism.kind === 'corners') return staircase(mechanism.values, mechanism.worse, ranges);
  return boxes(values, mechanism.halfWidth, ranges);
}
