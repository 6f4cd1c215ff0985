import { Command, Option } from 'commander';
import { InputError, within } from '../engine/messages/errors.ts';
import { formatCount, plural } from '../engine/messages/text.ts';
import { tasksOf, type Part } from '../engine/study/part.ts';
import type { StudyPlan, Task } from '../engine/study/plan.ts';
import { SCALES } from '../engine/study/presets/preset.ts';
import { presets } from '../engine/study/presets/registry.ts';
import { report } from '../engine/study/report/report.ts';
import type { TaskResult } from '../engine/study/result.ts';
import { carryOver, runsOf, sharedTasks, type Carried } from '../engine/study/reuse.ts';
import { notReused } from '../engine/study/revision.ts';
import { STUDY_LIMITS } from '../engine/study/spec.ts';
import { jsonPieces } from '../formats/json.ts';
import type { Study } from '../formats/study/file.ts';
import { printable, reportText } from '../formats/study/text.ts';
import { EXIT } from './exit-codes.ts';
import { writeOutput } from './output.ts';
import { readingOptions } from './points/options.ts';
import { say } from './progress.ts';
import { beforeSignal } from './signals.ts';
import { equip, execute, lacksAnything } from './study/execute.ts';
import { isFolder, openStudy, StudyFolder } from './study/folder.ts';
import { loadStudy, type LoadFlags } from './study/load.ts';
import { logOptions, newLogOptions } from './study/logs.ts';
import { countUpTo, gatherInto, jobsOption, onlyOption, parseShard } from './study/options.ts';

interface StudyFlags extends Part, LoadFlags {
  out?: string;
  reuse?: string[];
  jobs: number;
  retry?: boolean;
  estimate?: boolean;
  printSpec?: boolean;
}

function describeChange({ plan, replaced }: StudyFolder): string[] {
  if (!replaced) return [];
  const dropped = replaced.tasks.length - sharedTasks(runsOf(plan), runsOf(replaced)).length;
  const kept = ` ${formatCount(dropped)} of those are no part of it now; whatever was stored of them stays in the folder.`;
  return [`The folder's study had ${plural(replaced.tasks.length, 'run')}, and has changed.${dropped > 0 ? kept : ''}`];
}

const carried = (plan: StudyPlan, others: Study[]): Carried[] =>
  others.map((other) => carryOver(runsOf(other.plan), other.results, plan));

/** Those of `tasks` that have no result in the folder as it stands, or in `others`. */
async function leftOf(tasks: Task[], folder: StudyFolder, others: Study[]): Promise<Task[]> {
  const { own, shared } = await folder.holdings();
  const offered = [...shared, ...carried(folder.plan, others)].flatMap(({ results }) => results);
  const ended = new Set([...own.values(), ...offered].map(({ task }) => task));
  return tasks.filter(({ index }) => !ended.has(index));
}

function describeDoubts(offers: Carried[], pending: Task[]): string[] {
  const doubtful = new Set(offers.flatMap((offer) => offer.doubtful));
  const { length } = pending.filter(({ index }) => doubtful.has(index));
  return length > 0 ? [notReused(length)] : [];
}

async function runStudy(name: string, flags: StudyFlags): Promise<void> {
  const { jobs, retry, reuse = [] } = flags;
  const { plan, stored: brought, logs } = await loadStudy(name, flags);
  if (flags.printSpec) return writeOutput(jsonPieces(plan.spec));
  const tasks = within(['--only'], () => tasksOf(plan, flags));
  if (flags.seeds && flags.seeds > plan.seeds.length) {
    say([`The study has ${plural(plan.seeds.length, 'seed')}; --total-seeds ${flags.seeds} gives it more.`]);
  }
  const fromFolder = brought && (await isFolder(name));
  if (flags.estimate) {
    const others = await Promise.all([...reuse, ...(fromFolder ? [name] : [])].map(openStudy));
    const resumed = fromFolder && brought.plan.id === plan.id && (flags.out ?? name) === name ? others.slice(-1) : [];
    const offered = [...carried(plan, others), ...resumed].flatMap(({ results }) => results);
    const finished = new Set(offered.filter(({ status }) => status === 'done').map(({ task }) => task));
    const left = tasks.filter(({ index }) => !finished.has(index));
    if (left.length < tasks.length)
      say([`${formatCount(tasks.length - left.length)} of ${plural(tasks.length, 'run')} are finished.`]);
    return left.length > 0 || tasks.length === 0 ? execute(plan, left, { jobs, logs }) : undefined;
  }
  const out = flags.out ?? (fromFolder ? name : undefined);
  if (!out) throw new InputError('--out is missing; give the folder that is to hold the results.');

  const others = await Promise.all([...reuse, ...(fromFolder && out !== name ? [name] : [])].map(openStudy));
  const imported = brought?.plan.id === plan.id ? brought.results : [];
  if (brought && brought.plan.id !== plan.id) others.push(brought);
  // A call that cannot go on must leave the folder's study as it is.
  if (lacksAnything(plan, logs)) {
    const brings = new Set(imported.map(({ task }) => task));
    const left = await leftOf(tasks, await StudyFolder.preview(out, plan), others);
    equip(
      plan,
      left.filter(({ index }) => !brings.has(index)),
      logs,
    );
  }
  const folder = await StudyFolder.claim(out, plan);
  const { own: results, shared } = await folder.holdings();
  const keep = (result: TaskResult): Promise<void> => {
    results.set(result.task, result);
    return folder.store(result);
  };
  for (const result of imported) if (!results.has(result.task)) await keep(result);
  // Only this part's, so that no two shards write one file.
  const wanted = new Set(tasks.map(({ index }) => index).filter((index) => results.get(index)?.status !== 'done'));
  const offers = [...shared, ...carried(plan, others)];
  const reused = offers.flatMap((offer) => offer.results).filter(({ task }) => wanted.delete(task));
  for (const result of reused) await keep(result);

  const pending = tasks.filter(({ index }) => (retry ? results.get(index)?.status !== 'done' : !results.has(index)));
  const stored = tasks.length - pending.length - reused.length;
  const part = tasks.length < plan.tasks.length;
  const counts = [
    `${part ? `${formatCount(tasks.length)} of its ` : ''}${plural(plan.tasks.length, 'run')}`,
    ...(stored > 0 ? [`${formatCount(stored)} of them stored already`] : []),
    ...(reused.length + reuse.length > 0 || folder.replaced ? [`${formatCount(reused.length)} of them reused`] : []),
  ];
  say([
    ...describeChange(folder),
    `${printable(plan.spec.name)}: ${counts.join(', ')}.`,
    ...describeDoubts(offers, pending),
  ]);
  if (pending.length > 0) {
    const unwatch = beforeSignal(() =>
      say([`Stopped. The finished runs are in ${out}, and the same command resumes.`]),
    );
    await execute(plan, pending, { known: [...results.values()], jobs, logs, keep }).finally(unwatch);
  }

  const stopped = tasks.filter(({ index }) => results.get(index)?.status !== 'done').length;
  const faulty = tasks.filter(({ index }) => {
    const result = results.get(index);
    return result?.status === 'done' && result.sets.some(({ failed }) => failed);
  }).length;
  // Set first, since a closed pipe ends the process.
  if (stopped + faulty > 0) process.exitCode = EXIT.runsFailed;
  if (!part) await writeOutput([reportText(report(plan, results.values()))]);
  say([
    `${formatCount(tasks.length - stopped)} of ${plural(tasks.length, 'run')} done.`,
    ...(stopped > 0 ? [`${formatCount(stopped)} failed or timed out; --retry runs those again.`] : []),
    ...(faulty > 0 ? [`A plug-in failed in ${formatCount(faulty)} of them, whose other sets have their results.`] : []),
    ...(part ? [`"pareto-lab report ${out}" puts the parts together.`] : []),
  ]);
}

export const studyCommand = new Command('study')
  .description('run a grid of runs into a folder, or resume or grow it')
  .argument('<study>', "a preset, a JSON spec, a study's folder, or an exported study")
  .option('--out <folder>', 'where each finished run is stored')
  .addOption(
    new Option('--scale <scale>', "a preset's size: quick (the default) is a part of the full grid").choices(SCALES),
  )
  .addOption(jobsOption())
  .option('--shard <i/n>', 'run only the i-th of n equal parts', parseShard)
  .addOption(onlyOption('run only this part of the grid'))
  .option('--seeds <n>', 'run only the first n seeds', countUpTo(STUDY_LIMITS.seeds))
  .option(
    '--total-seeds <n>',
    'give the study this many seeds; its finished runs are reused',
    countUpTo(STUDY_LIMITS.seeds),
  )
  .option('--reuse <folder>', 'also take finished runs from this folder or exported study; repeatable', gatherInto)
  .option('--retry', 'run again what failed or timed out')
  .option('--estimate', 'only say how long it would take')
  .option('--print-spec', 'only print the spec, to start a study of your own from')
  .addHelpText('after', `\nPresets:\n${presets.map(({ id, summary }) => `  ${id}\n      ${summary}`).join('\n')}`)
  .action(runStudy);

const ofLogs = [...logOptions('a table or log of your own, as a problem'), ...newLogOptions(), ...readingOptions()];
for (const option of ofLogs) studyCommand.addOption(option);
