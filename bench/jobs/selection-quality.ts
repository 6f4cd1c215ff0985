/** How good the selections' rows are. These jobs have targets for their answers, and none for their time. */
import { gather, scaleToUnit, type Points } from '../../src/engine/points/points.ts';
import { planRun } from '../../src/engine/run/plan.ts';
import { Runner } from '../../src/engine/run/runner.ts';
import { catalog, loss, measure, nondominated, select, selection, type ComponentSpec } from '../../src/index.ts';
import { sphere } from '../inputs.ts';
import { geometricMean, type Answer, type Group, type Job } from '../job.ts';

const PROBLEMS: (ComponentSpec & { objectives?: number })[] = [
  { id: 'zdt3' },
  { id: 'dtlz2', objectives: 3 },
  { id: 'dtlz7', objectives: 3 },
  { id: 'idtlz1', objectives: 3 },
  { id: 're41' },
  { id: 'wfg4', objectives: 5 },
  { id: 're61' },
  { id: 'dtlz2', objectives: 10 },
];
const SEEDS = [1, 2, 3];
const SIZES = [5, 10, 50];

/** The non-dominated set of all that NSGA-II evaluates in 200 generations of 100. */
function searched(problem: ComponentSpec, seed: number): Points {
  const algorithm = { id: 'nsga2', populationSize: 100 };
  const plan = planRun({ problem, algorithm, generations: 200, seed, archivers: [], history: 'full' });
  const all = new Runner(plan).complete().objectives.all();
  return gather(all, nondominated(all));
}

/** All other methods that need no goal, but for those that would take many seconds. */
function rivalsAt(objectives: number, k: number): string[] {
  const unable = ['cover', 'preference'];
  if (objectives > 2) unable.push('hypervolume-optimal');
  if (objectives > 4) unable.push('hypervolume-removal');
  if (objectives > 6) unable.push('clustering', ...(k > 10 ? ['hypervolume'] : []));
  return catalog.selections.map(({ id }) => id).filter((id) => !unable.includes(id));
}

const CASES = PROBLEMS.flatMap((problem, p) =>
  SEEDS.flatMap((seed, s) => SIZES.map((k) => ({ problem, seed, k, input: p * SEEDS.length + s }))),
);
type Case = (typeof CASES)[number];

/** For each case in turn: the loss of `cover` ÷ the best other's, and its lower bound ÷ its loss. */
const compare = (inputs: Points[]): Answer =>
  CASES.flatMap(({ input, seed, k }) => {
    const points = inputs[input];
    const lossOf = (id: string): number => loss(gather(points, select(points, { id, k, seed })), points).loss;
    const { loss: ours, lowerBound = 0 } = selection(points, { id: 'cover', k });
    return [ours / Math.min(...rivalsAt(points.dimension, k).map(lossOf)), lowerBound / ours];
  });

const ratiosOf = (answer: Answer, applies: (one: Case) => boolean, part = 0): number[] =>
  CASES.flatMap((one, i) => (applies(one) ? [answer[2 * i + part]] : []));
const hasMany = ({ problem }: Case): boolean => problem.id !== 'zdt3';

const cover: Job = {
  name: 'selection-quality/cover',
  inputs: () => PROBLEMS.flatMap((problem) => SEEDS.map((seed) => searched(problem, seed))),
  task: (inputs) => () => compare(inputs),
  check(answer) {
    const [worst, mean] = [Math.max(...ratiosOf(answer, () => true)), geometricMean(ratiosOf(answer, hasMany))];
    if (worst > 1) return `it loses ${worst} times as much as another method`;
    return mean > 0.75 ? `it loses ${mean} of the best other's in geometric mean, above 0.75` : undefined;
  },
};

function describeCover(answer: Answer): string[] {
  const line = (name: string, applies: (one: Case) => boolean): string => {
    const bySize = (part: number): string =>
      SIZES.map((k) => geometricMean(ratiosOf(answer, (one) => applies(one) && one.k === k, part)).toFixed(2)).join(
        ' ',
      );
    const all = ratiosOf(answer, applies);
    return `${name}: ${bySize(0)}; mean ${geometricMean(all).toFixed(3)}, worst ${Math.max(...all).toFixed(3)}; bound ${bySize(1)}`;
  };
  return [
    `cover's loss ÷ the best other's, and its lower bound ÷ its loss, for k = ${SIZES.join(', ')}`,
    ...PROBLEMS.map((problem) => line(Object.values(problem).join(' '), (one) => one.problem === problem)),
    line('above two objectives', hasMany),
  ];
}

const mapped = ({ data, dimension }: Points, change: (value: number) => number): Points => ({
  data: data.map(change),
  dimension,
});

/** Concave, convex, linear and inverted linear. */
const SHAPES = [(v: number) => v, (v: number) => -v, (v: number) => v * v, (v: number) => -v * v];

const estimate: Job = {
  name: 'selection-quality/hypervolume-estimate',
  inputs: () => [3, 5, 8, 10].flatMap((M) => SHAPES.map((shape) => mapped(sphere(5000, M), shape))),
  task: (inputs) => () =>
    inputs.flatMap((points) => {
      const scaled = scaleToUnit(points);
      const volumeOf = (id: string, k: number): number =>
        measure(gather(scaled, select(points, { id, k })), { id: 'hv', referencePoint: 1.2 });
      const sizes = [10, points.dimension <= 5 ? 100 : 30];
      return sizes.map((k) => volumeOf('hypervolume-estimate', k) / volumeOf('hypervolume', k));
    }),
  check: (ratios) =>
    Math.min(...ratios) >= 0.97 ? undefined : `it reaches only ${Math.min(...ratios)} of hypervolume`,
};

const describeEstimate = (ratios: Answer): string[] => [
  `hypervolume-estimate ÷ hypervolume: mean ${geometricMean(ratios).toFixed(4)}, worst ${Math.min(...ratios).toFixed(4)}`,
];

export const selectionQuality: Group = {
  name: 'selection-quality',
  slow: true,
  jobs: [cover, estimate],
  summarize: (outcomes) =>
    outcomes.flatMap(({ job, ours }) => (job === cover ? describeCover : describeEstimate)(ours.answer)),
};
