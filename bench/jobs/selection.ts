import { countOf, gather, scaleToUnit, squaredDistance, type Points } from '../../src/engine/points/points.ts';
import { planRun } from '../../src/engine/run/plan.ts';
import { Runner } from '../../src/engine/run/runner.ts';
import { nondominated, select } from '../../src/index.ts';
import { sphere } from '../inputs.ts';
import { sameRows, type Answer, type Group, type Job } from '../job.ts';

/** The definition, with each point's distance to the chosen ones kept up to date: k passes over the candidates. */
function plainDistanceSelection(candidates: Points, k: number): number[] {
  const { data, dimension } = scaleToUnit(candidates);
  const gaps = new Float64Array(countOf(candidates)).fill(Infinity);
  let next = 0;
  for (let i = 1; i < gaps.length; i++) if (data[i * dimension] > data[next * dimension]) next = i;
  const chosen: number[] = [];
  while (chosen.push(next) < k) {
    const latest = next;
    gaps[latest] = -1;
    for (let i = 0, widest = -1; i < gaps.length; i++) {
      if (gaps[i] < 0) continue;
      const distance = squaredDistance(data, i * dimension, data, latest * dimension, dimension);
      if (distance < gaps[i]) gaps[i] = distance;
      if (gaps[i] > widest) {
        widest = gaps[i];
        next = i;
      }
    }
  }
  return chosen;
}

const KEPT = 18_200;

const distance: Job = {
  name: 'selection/distance',
  inputs: () => [sphere(18_291, 3)],
  task:
    ([points]) =>
    () =>
      select(points, { id: 'distance', k: KEPT }),
  peer: {
    name: 'plain loop',
    task:
      ([points]) =>
      () =>
        plainDistanceSelection(points, KEPT),
  },
  check: sameRows,
  ratio: 30,
};

const GOAL = { point: [0.6, 0.4], radius: 0.1 };
const SUBSET = 100;

/** Every evaluation of the preference paper's first experiment. */
function preferenceLog(): Points {
  const search = { problem: { id: 'dtlz2', objectives: 2 }, algorithm: { id: 'rnsga2' }, evaluations: 50_000 };
  const plan = planRun({ ...search, preference: GOAL, archivers: [], history: 'full' });
  return new Runner(plan).complete().objectives.all();
}

function checkRegion(rows: Answer, log: Points): string | undefined {
  const distanceOf = (row: number, target: Float64Array): number =>
    Math.sqrt(squaredDistance(log.data, 2 * row, target, 0, 2));
  const point = Float64Array.from(GOAL.point);
  const front = nondominated(log);
  const centre = front.reduce((best, row) => (distanceOf(row, point) < distanceOf(best, point) ? row : best));
  const region = new Set(front.filter((row) => distanceOf(row, log.data.subarray(2 * centre)) <= GOAL.radius));
  const inside = new Set(rows.filter((row) => region.has(row))).size;
  return inside === SUBSET && rows.length === SUBSET ? undefined : `${inside} of ${rows.length} rows are in the region`;
}

const preference: Job = {
  name: 'selection/preference',
  inputs: () => [preferenceLog()],
  task:
    ([log]) =>
    () => {
      const front = nondominated(log);
      return select(gather(log, front), { id: 'preference', k: SUBSET, ...GOAL }).map((index) => front[index]);
    },
  check: (rows, _, [log]) => checkRegion(rows, log),
};

const hasRows =
  (k: number): Job['check'] =>
  (rows) =>
    new Set(rows).size === k ? undefined : `there are ${new Set(rows).size} distinct rows, not ${k}`;

function timed(id: string, k: number, count: number, objectives: number, seconds: number): Job {
  return {
    name: `selection/${id}-${k}-of-${count}-${objectives}`,
    inputs: () => [sphere(count, objectives)],
    task:
      ([points]) =>
      () =>
        select(points, { id, k }),
    check: hasRows(k),
    seconds,
  };
}

export const selection: Group = {
  name: 'selection',
  jobs: [
    distance,
    preference,
    ...[2, 3, 5].flatMap((M) => [timed('cover', 10, 10_000, M, 0.3), timed('cover', 100, 100_000, M, 5)]),
    timed('hypervolume-estimate', 275, 100_000, 10, 5),
  ],
};
