import { Command, InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeExhaustion } from '../engine/explain/finite.ts';
import { InputError } from '../engine/messages/errors.ts';
import { formatCount, plural, quote } from '../engine/messages/text.ts';
import { EXTERNAL_ID, type ExternalProblem } from '../engine/problems/external.ts';
import { Analysis } from '../engine/run/analysis.ts';
import { planRun, type Plan } from '../engine/run/plan.ts';
import { loadWebAssembly } from '../engine/wasm/kernel.ts';
import { jsonPieces } from '../formats/json.ts';
import { feasibleSchema } from '../formats/points/options.ts';
import { writeRunFile } from '../formats/run-file/write.ts';
import { EXIT } from './exit-codes.ts';
import { attempting, replaceFile } from './optimize/files.ts';
import { lockFolder } from './optimize/lock.ts';
import { LogFormat } from './optimize/log-format.ts';
import { claimFolder, RUN_FILE } from './optimize/manifest.ts';
import { Hopeless } from './optimize/overseer.ts';
import { Session, type SessionOptions } from './optimize/session.ts';
import { startWatching, type Watching } from './optimize/watching.ts';
import { askForPlugins } from './plugins.ts';
import { say } from './progress.ts';
import { readSpec, reportOnSets } from './run.ts';
import { SIGNALS } from './signals.ts';
import { countUpTo } from './study/options.ts';
import { explainSystemError } from './system-errors.ts';

interface OptimizeFlags extends Omit<SessionOptions, 'command'> {
  feasible?: ExternalProblem['feasible'];
  watch?: boolean;
}

const [MOST_JOBS, MOST_RETRIES] = [1024, 100];
/** Every result is held in memory, so that none is asked for twice. */
const MOST_EVALUATIONS = 2_000_000;

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

function parseRetries(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_RETRIES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${MOST_RETRIES}.`);
}

async function planFrom(file: string, { feasible }: OptimizeFlags): Promise<Plan> {
  const { spec } = await readSpec(file);
  const problem = Object(spec.problem) as { id?: unknown };
  if (problem.id !== EXTERNAL_ID) {
    const other = typeof problem.id === 'string' ? `, not ${quote(problem.id)}. "pareto-lab run" runs the others` : '';
    throw new InputError(`must be "${EXTERNAL_ID}" for a problem that a program evaluates${other}`, ['problem', 'id']);
  }
  const plan = planRun({ ...spec, problem: { ...problem, ...(feasible && { feasible }) } });
  if (plan.source.evaluations <= MOST_EVALUATIONS) return plan;
  const message = `gives ${plural(plan.source.evaluations, 'evaluation')}; the limit is ${formatCount(MOST_EVALUATIONS)}`;
  throw new InputError(message, [plan.spec.evaluations ? 'evaluations' : 'generations']);
}

/** While `action` runs, a signal aborts `stopper` with its name. At any other time there is nothing to tidy up. */
async function catchingSignals<T>(stopper: AbortController, action: () => Promise<T>): Promise<T> {
  const stop = (name: NodeJS.Signals): void => stopper.abort(name);
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await action();
  } finally {
    for (const name of SIGNALS) process.off(name, stop);
  }
}

/** Throws the name of the signal that stopped it. */
async function optimize(plan: Plan, options: OptimizeFlags & SessionOptions): Promise<void> {
  const { out, command } = options;
  const stopper = new AbortController();
  const format = new LogFormat(plan.spec.problem as unknown as ExternalProblem, plan.source.batchSize);
  attempting(`Cannot make the folder ${out}`, () => mkdirSync(out, { recursive: true }));
  const unlock = await lockFolder(out, (error) => stopper.abort(error)).catch((error: unknown) => {
    throw explainSystemError(error, `Cannot write in ${out}`);
  });
  let lab: Watching | undefined;
  try {
    say(claimFolder(out, plan.spec, command));
    const session = new Session(plan, format, options);
    if (options.watch) say([`Watch the search at ${(lab = await startWatching(plan, format)).address}`]);
    const recording = await catchingSignals(stopper, () => session.run(stopper.signal, lab));
    lab?.end();
    say([...session.closing(), ...describeExhaustion(recording, plan.source.generations)]);
    const file = writeRunFile(new Analysis(recording));
    replaceFile(join(out, RUN_FILE), jsonPieces(file));
    reportOnSets(file);
    say([`Wrote ${join(out, RUN_FILE)} and ${session.journal.file}.`]);
    if (file.withheld.nonFinite === file.evaluations) process.exitCode = EXIT.runsFailed;
    unlock();
    if (!lab || !process.stderr.isTTY) return;
    say(['The page is served until you press Ctrl+C.']);
    await catchingSignals(stopper, () => once(stopper.signal, 'abort'));
  } finally {
    unlock();
    await lab?.close();
  }
}

export const optimizeCommand = new Command('optimize')
  .description('optimise an outside program, or resume doing so')
  .usage('<spec> --out <folder> [options] -- <command> [argument]...')
  .argument('<spec>', 'a JSON spec whose problem is "external", or - for standard input')
  .argument(
    '[command...]',
    'the program: it reads a line of variables, and prints a line of objectives and constraints',
  )
  .requiredOption('--out <folder>', 'where evaluations.csv and run.json go')
  .option('--jobs <n>', 'how many copies of the program evaluate at once', countUpTo(MOST_JOBS), 1)
  .option('--timeout <seconds>', 'the longest that one evaluation may take (default: no limit)', parseSeconds)
  .option('--retries <n>', 'how often to repeat an evaluation that fails', parseRetries, 1)
  .addOption(
    new Option('--feasible <where>', "where a constraint is met (default: the spec's, else nonpositive)").choices(
      feasibleSchema.options,
    ),
  )
  .option('--watch', 'follow the search in the browser')
  .option('--keep-going', 'do not stop if the first evaluations all fail')
  .option('--retry-failed', 'evaluate the rows that are on record as failed again')
  .action(async (file: string, command: string[], flags: OptimizeFlags) => {
    if (!command[0])
      throw new InputError('Give the program after --, as in: optimize spec.json --out DIR -- python3 model.py');
    const plan = await planFrom(file, flags);
    // Evaluations are dear, so whatever is missing is refused before them.
    askForPlugins(plan.spec.plugins);
    loadWebAssembly();
    const ending = await optimize(plan, { ...flags, command }).catch((error: unknown) => error);
    // A shell or a scheduler learns of the signal only if the command dies of it.
    if (typeof ending === 'string') process.kill(process.pid, ending);
    else if (ending instanceof Hopeless) {
      say([`pareto-lab: ${ending.message}`]);
      process.exitCode = EXIT.runsFailed;
    } else if (ending) throw ending;
  });
