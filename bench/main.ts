/** `npm run bench -- [FILTER]...`. Exits with 1 if an answer is wrong. A missed target is only reported. */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeInputs } from './inputs.ts';
import type { Group, Job, Outcome } from './job.ts';
import { groups } from './jobs/groups.ts';
import { Peers, timeOurs } from './processes.ts';
import { describeOutcome, HEADER } from './report.ts';
import { calls } from './whole/calls.ts';
import { commands } from './whole/commands.ts';
import { parallelJobs } from './whole/optimize.ts';
import { presets } from './whole/presets.ts';
import type { Trial } from './whole/timing.ts';

const trials = [...commands, ...calls, ...presets, parallelJobs];
const groupOf = (name: string): string => name.split('/')[0];

/** A filter may be any part of a job's name, but must start with the group's name to reach a slow group or a trial. */
const matches = (filter: string, name: string, onlyByName = false): boolean =>
  name.includes(filter) && (!onlyByName || filter.startsWith(groupOf(name)));

const jobsFor = (filters: string[], { jobs, slow }: Group): Job[] =>
  jobs.filter(({ name }) => filters.some((filter) => matches(filter, name, slow)));

/** Without a filter, all but the slow ones. */
const trialsFor = (filters: string[]): Trial[] =>
  trials.filter(({ name, slow }) => filters.some((filter) => matches(filter, name, slow || filter !== '')));

function fault(message: string): void {
  console.log(`  WRONG ANSWER: ${message}`);
  process.exitCode = 1;
}

function runJob(job: Job, peers: Peers, folder: string): Outcome {
  const { inputs, paths } = writeInputs(folder, job.inputs?.());
  const outcome = { job, ours: timeOurs(job, paths), theirs: peers.time(job, paths) };
  console.log(describeOutcome(outcome));
  const wrong = job.check(outcome.ours.answer, outcome.theirs?.answer, inputs);
  if (wrong) fault(wrong);
  return outcome;
}

function runAll(filters: string[], folder: string): void {
  const peers = new Peers(folder);
  console.log(`CPU times on ${cpus()[0]?.model}, Node ${process.version}. A ratio is the peer's time ÷ ours.\n`);
  if (groups.some((group) => jobsFor(filters, group).length > 0)) console.log(HEADER);
  for (const group of groups) {
    const outcomes = jobsFor(filters, group).map((job) => runJob(job, peers, folder));
    for (const line of group.summarize?.(outcomes) ?? []) console.log(`  ${line}`);
  }
  for (const trial of trialsFor(filters)) {
    for (const line of trial.run({ peers, folder, fault })) console.log(`${trial.name}: ${line}`);
  }
  console.log(['', ...peers.describe()].join('\n').trimEnd());
}

const filters = process.argv.length > 2 ? process.argv.slice(2) : [''];
const unknown = filters.find(
  (filter) => groups.every((group) => jobsFor([filter], group).length === 0) && trialsFor([filter]).length === 0,
);
if (unknown === undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'pareto-lab-bench-'));
  try {
    runAll(filters, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else {
  const names = new Set([...groups, ...trials].map(({ name, slow }) => groupOf(name) + (slow ? ' (slow)' : '')));
  console.error(`No job matches "${unknown}". The groups are ${[...names].join(', ')}.`);
  process.exitCode = 2;
}
