/** A study's logs. Only the files that the command line names are read: the names in a spec are never opened. */
import { Option } from 'commander';
import { basename } from 'node:path';
import * as z from 'zod';
import type { ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { LIMITS } from '../../engine/descriptors/limits.ts';
import { validate } from '../../engine/descriptors/validate.ts';
import { InputError, within, type Issue } from '../../engine/messages/errors.ts';
import { quote } from '../../engine/messages/text.ts';
import { logEntryOf, type LogEntry } from '../../engine/study/logs/entry.ts';
import { isLog, LOG_ID, usualRepeat, withoutMerging, type Repeat } from '../../engine/study/logs/repeats.ts';
import type { Log } from '../../engine/study/logs/replay.ts';
import { STUDY_LIMITS } from '../../engine/study/spec.ts';
import { datasetOf } from '../../formats/points/dataset/dataset.ts';
import { readOptionsSchema } from '../../formats/points/options.ts';
import { withConditions } from '../../formats/points/roles/where.ts';
import { choicesOf, recordLog, type RecordedLog } from '../../formats/study/log.ts';
import { loadPoints, loadTable } from '../points/input.ts';
import { readOptionsOf } from '../points/options.ts';
import { countUpTo, gatherInto } from './options.ts';

export interface LogFlags {
  log?: string[];
  front?: string;
  where?: string[];
  repeat?: Repeat;
  batchSize?: number;
}

const HEADING = 'Logs:';

export const logOptions = (description: string): Option[] =>
  [
    new Option('--log <file>', `${description}; repeatable`).argParser(gatherInto),
    new Option('--front <file>', "a log's true front, in place of its non-dominated rows"),
  ].map((option) => option.helpGroup(HEADING));

export const newLogOptions = (): Option[] =>
  [
    new Option('--repeat <what>', "what a seed is (default: the log's runs, or orders if it has one)").choices([
      'runs',
      'orders',
      'archivers',
    ]),
    new Option('--batch-size <rows>', 'rows in a generation (default: as in the file, or 100)').argParser(
      countUpTo(LIMITS.evaluations),
    ),
    new Option('--where <condition>', "use only the rows that meet it, such as 'solver=mine'; repeatable").argParser(
      gatherInto,
    ),
  ].map((option) => option.helpGroup(HEADING));

const readSchema = readOptionsSchema.extend({ where: z.array(z.string()).optional() });

const nameOf = (file: string): string => (file === '-' ? 'standard input' : basename(file));
const isCalled = (file: string, name: unknown): boolean => name === file || name === nameOf(file);

async function naming<T>(file: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof InputError && !error.message.includes(file)
      ? new InputError(`${file}: ${error.message}`)
      : error;
  }
}

/** Errors name an option as its flag, unless it is one of `inSpec`. */
async function asFlags<T>(inSpec: string[], action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagged = ({ path: [key, ...rest], ...issue }: Issue): Issue | false =>
      typeof key === 'string' &&
      key in readSchema.shape &&
      !inSpec.includes(key) && { ...issue, path: [`--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`, ...rest] };
    throw new InputError(error.issues.map((issue) => flagged(issue) || issue));
  }
}

/** The flags go before the entry's own `read`. */
function readAfresh(file: string, read: z.output<typeof readSchema>, flags: LogFlags): Promise<RecordedLog> {
  const { where: own, ...options } = { ...read, ...readOptionsOf(flags) };
  const { front, where = own } = flags;
  const inSpec = Object.keys(read).filter((key) => !(key in flags));
  return naming(file, async () => {
    const dataset = await asFlags(inSpec, () => loadPoints(file, options, { front, where, reword: withoutMerging }));
    return recordLog(dataset, { options, where, front: front && nameOf(front) });
  });
}

/** With the recorded choices. */
async function readAgain(file: string, { name, recorded }: LogEntry, flags: LogFlags): Promise<Log> {
  const { syntax, layout } = choicesOf(recorded);
  const table = await loadTable(file, syntax);
  const front = recorded.front === undefined ? undefined : await loadTable(flags.front as string, {});
  const dataset = datasetOf({ table, layout: withConditions(table, layout, recorded.where), front });
  const { record, log } = recordLog(dataset, { options: syntax });
  if (record.hash === recorded.hash) return log;
  throw new InputError(
    `Its numbers${front ? ", or the front's," : ''} are not those that the study recorded of ${quote(name)}.`,
  );
}

/** Finds the recorded logs among the given files, whatever those are called now. `spare` are the files that are none. */
async function match(
  entries: LogEntry[],
  files: string[],
  flags: LogFlags,
): Promise<{ logs: Map<string, Log>; spare: string[] }> {
  const logs = new Map<string, Log>();
  const spare = new Set(files);
  const faults = new Map<string, unknown>();
  for (const entry of files.length > 0 ? entries : []) {
    const { name, recorded } = entry;
    if (recorded.front !== undefined && flags.front === undefined) {
      throw new InputError(`${quote(name)} is measured against ${quote(recorded.front)}; give that file with --front.`);
    }
    for (const file of files.toSorted((a, b) => Number(isCalled(b, name)) - Number(isCalled(a, name)))) {
      try {
        logs.set(recorded.hash, await naming(file, () => readAgain(file, entry, flags)));
        spare.delete(file);
        break;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!faults.has(file) || isCalled(file, name)) faults.set(file, error);
      }
    }
  }
  // While a log is still wanted, a file that fits none is more likely the wrong one than a new problem.
  const [stray] = spare;
  if (stray !== undefined && entries.some(({ recorded }) => !logs.has(recorded.hash))) throw faults.get(stray);
  return { logs, spare: [...spare] };
}

const recordedOf = (problems: readonly ComponentSpec[]): LogEntry[] =>
  problems.flatMap((problem, i) =>
    isLog(problem) && problem.recorded ? within(['problems', i], () => logEntryOf(problem)) : [],
  );

/** By hash. */
export async function findLogs(
  { problems }: { problems: ComponentSpec[] },
  flags: LogFlags,
): Promise<Map<string, Log>> {
  return (await match(recordedOf(problems), flags.log ?? [], flags)).logs;
}

/** Records in a spec, which may still be wrong in any way, the logs that it names and those that it gains. */
export async function takeLogs(input: unknown, flags: LogFlags): Promise<{ spec: unknown; logs: Map<string, Log> }> {
  const { log: files = [], repeat, batchSize, where, front } = flags;
  const options = await asFlags([], () => readOptionsOf(flags));
  const chooses = Object.keys(options).length > 0 || [repeat, batchSize, where].some(Boolean);
  if (files.length === 0 && (chooses || front))
    throw new InputError('The flags for a log need --log, which gives its file.');
  const { problems: given = [], seeds } = Object(input) as { problems?: unknown; seeds?: unknown };
  const sound = Array.isArray(given) && given.every((problem) => problem === Object(problem));
  if (files.length === 0 || !sound || input !== Object(input) || Array.isArray(input))
    return { spec: input, logs: new Map() };

  const problems = [...(given as ComponentSpec[])];
  const unread = [...problems.keys()].filter((i) => isLog(problems[i]) && !problems[i].recorded);
  const named = (file: string): boolean => unread.some((i) => isCalled(file, problems[i].name));
  const recorded = recordedOf(problems);
  const others = files.filter((file) => !named(file) || recorded.some(({ name }) => isCalled(file, name)));
  const { logs, spare } = await match(recorded, others, flags);
  const unclaimed = spare.filter((file) => !named(file));
  const sources = unread.map((i): [number, string | undefined] => {
    const { name } = problems[i];
    return [
      i,
      files.find((file) => isCalled(file, name)) ??
        (name === undefined || unread.length === 1 ? unclaimed.shift() : undefined),
    ];
  });
  for (const file of unclaimed) sources.push([problems.push({ id: LOG_ID }) - 1, file]);
  if (sources.length === 0 && chooses) {
    throw new InputError(
      'The study has recorded how its logs are read, so leave out all their flags but --log and --front.',
    );
  }

  const counts: number[] = [];
  for (const [i, file] of sources) {
    if (file === undefined) continue;
    const { read = {}, ...entry } = problems[i];
    const { record, log } = await readAfresh(
      file,
      within(['problems', i, 'read'], () => validate(readSchema, read)),
      flags,
    );
    const meaning = repeat ?? entry.repeat ?? usualRepeat(record.runs);
    const size = batchSize ?? entry.batchSize;
    const name = entry.name ?? nameOf(file);
    problems[i] = { ...entry, name, repeat: meaning, ...(size !== undefined && { batchSize: size }), recorded: record };
    logs.set(record.hash, log);
    if (meaning === 'runs') counts.push(record.runs);
  }
  const all = seeds === undefined && counts.length > 0 && { seeds: Math.min(STUDY_LIMITS.seeds, ...counts) };
  return { spec: { ...Object(input), problems, ...all }, logs };
}
