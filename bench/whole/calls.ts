/** The jobs in which a user meets compiling or the cache. */
import { writeInputs } from '../inputs.ts';
import { geometricMean, type Calls, type Job } from '../job.ts';
import { describeGrowth, growth } from '../jobs/archives.ts';
import { filter, indicators } from '../jobs/sets.ts';
import { timeOurs } from '../processes.ts';
import { duration, figure, verdict } from '../report.ts';
import { inTurns, median, type Bench, type Trial } from './timing.ts';

const firstSeconds = (processes: (Calls | undefined)[]): number =>
  median(processes.map((calls) => calls?.seconds[0] ?? NaN));

/** Returns the peer's time ÷ ours, which is NaN without the peer. */
function* firstCall(job: Job, { peers, folder, fault }: Bench): Generator<string, number> {
  const { inputs, paths } = writeInputs(folder, job.inputs?.());
  const sides = [() => timeOurs(job, paths, 1), () => peers.time(job, paths, 1)];
  const [ours, theirs] = inTurns(sides, (time) => time());
  const ratio = firstSeconds(theirs) / firstSeconds(ours);
  const comparison = theirs[0] ? `, moocore ${duration(firstSeconds(theirs))}: ${figure(ratio)}×` : '';
  yield `${job.name} ${duration(firstSeconds(ours))}${comparison}`;
  const wrong = job.check(ours[0]?.answer ?? [], theirs[0]?.answer, inputs);
  if (wrong) fault(wrong);
  return ratio;
}

const firstCalls = (name: string, jobs: Job[], summary: string, summarize: (ratios: number[]) => number): Trial => ({
  name: `whole/first-${name}`,
  *run(bench) {
    const ratios: number[] = [];
    for (const job of jobs) ratios.push(yield* firstCall(job, bench));
    const ratio = summarize(ratios);
    if (!Number.isNaN(ratio)) yield `${summary} ${figure(ratio)}×; target 1× ${verdict(ratio >= 1)}`;
  },
});

const unbounded = (job: Job): Trial => ({
  name: job.name.replace('growth/', 'whole/'),
  *run({ folder, fault }) {
    const { inputs, paths } = writeInputs(folder, job.inputs?.());
    const { answer } = timeOurs(job, paths, 1);
    yield describeGrowth(job, answer);
    const wrong = job.check(answer, undefined, inputs);
    if (wrong) fault(wrong);
  },
});

export const calls = [
  firstCalls('filter', filter.jobs, 'geometric mean', geometricMean),
  firstCalls(
    'hypervolume',
    indicators.jobs.filter(({ name }) => /hv-[345]x/.test(name)),
    'least',
    (ratios) => Math.min(...ratios),
  ),
  ...growth.jobs.filter(({ name }) => name.includes('unbounded')).map(unbounded),
];
