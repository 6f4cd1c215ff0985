import { Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../engine/messages/errors.ts';
import { plural } from '../engine/messages/text.ts';
import { Analysis } from '../engine/run/analysis.ts';
import { DATA_ID } from '../engine/run/dataset.ts';
import { migrateSpec } from '../engine/run/migrate.ts';
import { planRun, type Plan } from '../engine/run/plan.ts';
import type { Recording } from '../engine/run/recording.ts';
import { Runner } from '../engine/run/runner.ts';
import { jsonPieces, parseJson } from '../formats/json.ts';
import { evaluationsCsv } from '../formats/run-csv.ts';
import { asDamage, checkFormat } from '../formats/run-file/check.ts';
import { readData } from '../formats/run-file/data.ts';
import type { RunFile, StoredData } from '../formats/run-file/schema.ts';
import { writeRunFile } from '../formats/run-file/write.ts';
import { EXIT } from './exit-codes.ts';
import { describeFound } from './found.ts';
import { checkOutput, writeOutput } from './output.ts';
import { askForPlugins, withGivenPlugins } from './plugins.ts';
import { loadPoints, type SecondFiles } from './points/input.ts';
import { inTermsOfFlags, readingOptions, readOptionsOf, variablesFileOption } from './points/options.ts';
import { endProgress, say, startProgress } from './progress.ts';
import { explainSystemError } from './system-errors.ts';

interface RunFlags extends SecondFiles {
  out?: string;
  evaluations?: string;
  data?: string;
}

export async function readSpec(file: string): Promise<{ spec: { problem?: unknown }; data?: StoredData }> {
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error: unknown) => {
    throw explainSystemError(error, `Cannot read ${file}`);
  });
  const json = parseJson(bytes);
  if (typeof json !== 'object' || !json || Array.isArray(json)) {
    throw new InputError('A spec is a JSON object such as { "problem": { "id": "zdt1" } }.');
  }
  if ('problems' in json && !('problem' in json)) {
    throw new InputError(
      'A spec with "problems" is a study\'s: give it to "pareto-lab study". A run has one "problem".',
    );
  }
  if (!('format' in json)) return { spec: withGivenPlugins(json) };
  const { spec, data } = checkFormat(json);
  return { spec: withGivenPlugins(migrateSpec(spec)), data };
}

function checkFlags(file: string, flags: RunFlags, command: Command): void {
  const { data, evaluations, out = '-' } = flags;
  if (evaluations !== undefined && resolve(evaluations) === resolve(out)) {
    throw new InputError('--evaluations and the run file would go to the same place; give --out a file of its own.');
  }
  if (file === '-' && [data, flags.front, flags.variablesFile].includes('-')) {
    throw new InputError('Only one of the files can be standard input.');
  }
  const name = Object.keys(flags).find((key) => !['out', 'evaluations', 'plugin'].includes(key));
  if (data !== undefined || name === undefined) return;
  const option = command.options.find((candidate) => candidate.attributeName() === name);
  throw new InputError(`${option?.long} applies to the file given with --data, and there is none.`);
}

async function planFrom(file: string, flags: RunFlags, command: Command): Promise<Plan> {
  const { spec, data } = await readSpec(file);
  const problem = Object(spec.problem) as { id?: unknown };
  if (flags.data === undefined) {
    if (problem.id === DATA_ID && !data)
      throw new InputError('The spec replays a point file; give it with --data FILE.');
    return planRun(spec, data && asDamage(() => readData(data)));
  }
  if (problem.id !== DATA_ID) throw new InputError(`--data needs a spec with "problem": { "id": "${DATA_ID}" }.`);
  const load = async (points: string): ReturnType<typeof loadPoints> => loadPoints(points, readOptionsOf(flags), flags);
  const dataset = await load(flags.data).catch((error: unknown) => {
    throw inTermsOfFlags(error, command);
  });
  return planRun(
    { ...spec, problem: { ...(flags.data !== '-' && { name: basename(flags.data) }), ...problem } },
    dataset,
  );
}

function runWithProgress(plan: Plan): Recording {
  askForPlugins(plan.spec.plugins);
  const runner = new Runner(plan);
  const report = startProgress('Running', plan.source.generations);
  try {
    for (let done = 1; !runner.finished; report(done++)) runner.step();
  } finally {
    endProgress();
  }
  return runner.recording;
}

function warningsOf({ withheld: { infeasible, nonFinite }, evaluations }: RunFile): string[] {
  return [
    nonFinite > 0 && `${plural(nonFinite, 'solution')} had a value that is not finite and entered no archive.`,
    infeasible + nonFinite === evaluations && 'No solution was feasible, so every archive is empty.',
  ].filter((sentence) => sentence !== false);
}

/** Says what went wrong in the archives and selections, and lets the exit code show a failure. */
export function reportOnSets({ archives }: RunFile): void {
  const sets = archives.flatMap((archive) => [archive, ...archive.selections]);
  if (sets.some(({ failed }) => failed)) process.exitCode = EXIT.runsFailed;
  const warnings = [
    ...archives.map(({ failed }, i) => failed !== undefined && `archives[${i}] has no result. ${failed.message}`),
    ...archives.map(({ advice }, i) => advice !== undefined && `archives[${i}]: ${advice}`),
    ...archives.flatMap(({ selections, failed }, i) =>
      (failed ? [] : selections).map(
        ({ refused }, j) => refused !== undefined && `archives[${i}].selections[${j}] is empty. ${refused}`,
      ),
    ),
  ];
  say(warnings.filter((sentence) => sentence !== false));
}

export const runCommand = new Command('run')
  .description('run a spec and write the run file')
  .argument('<spec>', 'a JSON spec, a run file to run again, or - for standard input')
  .option('--out <file>', 'write here instead of to standard output')
  .option('--evaluations <file>', 'also write every evaluation, as CSV that can be replayed')
  .option('--data <file>', 'the points to replay, for a spec whose problem is "data"')
  .option('--front <file>', 'the true front of those points')
  .addOption(variablesFileOption())
  .action(async (file: string, flags: RunFlags, command: Command) => {
    checkFlags(file, flags, command);
    await checkOutput(flags.out);
    await checkOutput(flags.evaluations);
    const recording = runWithProgress(await planFrom(file, flags, command));
    const result = writeRunFile(new Analysis(recording));
    say([...warningsOf(result), ...describeFound(recording, result)]);
    reportOnSets(result);
    // A closed pipe ends the process, so whatever goes to a file goes first.
    const outputs = [
      { pieces: jsonPieces(result), to: flags.out ?? '-' },
      ...(flags.evaluations === undefined ? [] : [{ pieces: evaluationsCsv(recording), to: flags.evaluations }]),
    ];
    for (const { pieces, to } of outputs[0].to === '-' ? outputs.reverse() : outputs) await writeOutput(pieces, to);
  });

for (const option of readingOptions()) runCommand.addOption(option);
