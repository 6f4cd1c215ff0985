/** How little `certified` loses, and how near its certificate is to that. These jobs have no target for their time. */
import { fieldsOf } from '../../src/engine/descriptors/fields.ts';
import { frontOf, largestShare } from '../../src/engine/loss/scale.ts';
import { boundingBox, gather, type Points } from '../../src/engine/points/points.ts';
import { planRun } from '../../src/engine/run/plan.ts';
import { Runner } from '../../src/engine/run/runner.ts';
import { summarize } from '../../src/engine/study/statistics/summary.ts';
import { catalog, createArchiver, loss, select, type ComponentSpec } from '../../src/index.ts';
import { geometricMean, type Answer, type Group, type Job, type Outcome } from '../job.ts';

const [SIZE, POPULATION, GENERATIONS] = [30, 100, 200];
/** The most members and corners together, at the default memory. */
const PEAK = 4 * 10 * SIZE;

type Problem = ComponentSpec & { objectives?: number };
interface Case {
  problem: Problem;
  seed: number;
}

const listed = catalog.problems.filter(({ id }) => id !== 'formula');
const scalable = listed.filter(({ parameters }) =>
  fieldsOf(parameters).some(({ name, max = 0 }) => name === 'objectives' && max >= 10),
);
const everyThird = (offset: number, objectives: number): Problem[] =>
  scalable.filter((_, i) => i % 3 === offset).map(({ id }) => ({ id, objectives }));
/** The design was chosen on these, with seeds below 200. */
const TUNED = ['zdt1', 'dtlz1', 'dtlz2', 'dtlz7', 'idtlz1', 'wfg4', 're33', 're41', 're61'];
const unseen = (problems: Problem[]): Case[] =>
  problems.filter(({ id }) => !TUNED.includes(id)).map((problem, i) => ({ problem, seed: 201 + i }));

const CASES: Record<string, Case[]> = {
  catalogue: unseen(listed.map(({ id }) => ({ id }))),
  'five-objectives': unseen(everyThird(0, 5)),
  'ten-objectives': unseen(everyThird(1, 10)),
  idtlz1: Array.from({ length: 20 }, (_, i) => ({ problem: { id: 'idtlz1' }, seed: 201 + i })),
};

/** All feasible solutions that NSGA-II evaluates. */
function streamOf({ problem, seed }: Case): Points {
  const algorithm = { id: 'nsga2', populationSize: POPULATION };
  const plan = planRun({ problem, algorithm, generations: GENERATIONS, seed, archivers: [], history: 'full' });
  const { objectives, violation } = new Runner(plan).complete();
  return gather(
    objectives.all(),
    [...violation.all().data.keys()].filter((row) => violation.value(row) === 0),
  );
}

function replay(spec: ComponentSpec, stream: Points): { members: Points; certificate?: number[] } {
  const { data, dimension } = stream;
  const step = POPULATION * dimension;
  const archiver = createArchiver(spec, { objectives: dimension, generations: Math.ceil(data.length / step) });
  for (let at = 0; at < data.length; at += step) archiver.add({ data: data.subarray(at, at + step), dimension });
  archiver.finish();
  return { members: gather(stream, archiver.rows()), certificate: archiver.certificate() };
}

/** Every other archiver with a size, scaled and unscaled where it has the choice. The exact hypervolume has a limit. */
const rivalsAt = (objectives: number): ComponentSpec[] =>
  catalog.archivers.flatMap(({ id, parameters }) => {
    const has = (name: string): boolean => name in parameters.shape;
    if (id === 'certified' || !has('size') || (id === 'hypervolume' && objectives > 5)) return [];
    return [{ id, size: SIZE }, ...(has('normalize') ? [{ id, size: SIZE, normalize: true }] : [])];
  });

const RATIOS = [
  'certificate ÷ loss',
  'loss ÷ the best other of that size',
  'loss ÷ distance at that peak, then cover',
  'loss ÷ distance at that peak, then distance',
  'loss ÷ cover on everything',
];

function ratiosOn(stream: Points): number[] {
  const front = frontOf(stream);
  const lossOf = (set: Points): number => loss(set, front).loss;
  const after = (id: string, set: Points): number => lossOf(gather(set, select(set, { id, k: SIZE })));
  const { members, certificate = [] } = replay({ id: 'certified', size: SIZE }, stream);
  const ours = lossOf(members);
  const large = replay({ id: 'distance', size: PEAK - POPULATION, strategy: 'lazy' }, stream).members;
  const others = [
    Math.min(...rivalsAt(stream.dimension).map((spec) => lossOf(replay(spec, stream).members))),
    after('cover', large),
    after('distance', large),
    after('cover', front),
  ];
  // A front of at most SIZE points is kept whole, and there is nothing to divide.
  if (ours === 0) return RATIOS.map(() => 0);
  return [largestShare(certificate, boundingBox(front)) / ours, ...others.map((other) => ours / other)];
}

const columnOf = (answer: Answer, ratio: number): number[] => answer.filter((_, i) => i % RATIOS.length === ratio);

/** Where one outlier stretches a range, a loss can be next to nothing, and that one ratio would decide the mean. */
const LEAST_RATIO = 0.25;

const meanOf = (ratios: number[]): number =>
  geometricMean(ratios.filter((ratio) => ratio !== 0).map((ratio) => Math.max(LEAST_RATIO, ratio)));

const jobs = Object.entries(CASES).map(([name, cases]): Job => ({
  name: `certified/${name}`,
  inputs: () => cases.map(streamOf),
  task: (streams) => () => streams.flatMap(ratiosOn),
  check: (answer) =>
    columnOf(answer, 0).some((ratio) => ratio !== 0 && ratio < 1 - 1e-9)
      ? 'a certificate is below the loss'
      : undefined,
}));

function describe(name: string, cases: Case[], answer: Answer): string[] {
  const whole = columnOf(answer, 0).filter((ratio) => ratio === 0).length;
  const lines = RATIOS.map((label, ratio) => {
    const ratios = columnOf(answer, ratio);
    const worst = [...ratios.keys()].sort((a, b) => ratios[b] - ratios[a]).slice(0, 3);
    const named = worst.map((i) => `${Object.values(cases[i].problem).join('-')} ${ratios[i].toFixed(2)}`);
    const median = summarize(
      ratios.filter((value) => value !== 0),
      'median',
    ).centre.toFixed(3);
    const above = ratios.filter((value) => value > 1 + 1e-9).length;
    return `  ${label}: geometric mean ${meanOf(ratios).toFixed(3)}, median ${median}, ${above} above 1; worst ${named.join(', ')}`;
  });
  return [`${name}: ${cases.length - whole} streams, and ${whole} of which it loses nothing`, ...lines];
}

const casesOf = ({ job }: Outcome): Case[] => Object.values(CASES)[jobs.indexOf(job)];

export const certified: Group = {
  name: 'certified',
  slow: true,
  jobs,
  summarize: (outcomes) => outcomes.flatMap((one) => describe(one.job.name, casesOf(one), one.ours.answer)),
};
