import { Command, Option } from 'commander';
import { createContext, Script } from 'node:vm';
import * as z from 'zod';
import { archivers } from '../engine/archivers/registry.ts';
import type { CheckReport } from '../engine/check/report.ts';
import type { Progress } from '../engine/check/search.ts';
import { trialText } from '../engine/check/sentences.ts';
import { findDescriptor, type ComponentSpec } from '../engine/descriptors/descriptor.ts';
import { real } from '../engine/descriptors/fields.ts';
import { validate } from '../engine/descriptors/validate.ts';
import { DEFAULT_STREAMS, startCheck } from '../engine/library/check.ts';
import { InputError } from '../engine/messages/errors.ts';
import { plural, quote } from '../engine/messages/text.ts';
import { PluginFault } from '../engine/plugins/fault.ts';
import { checkTable, checkText, tableRows } from '../formats/check-report.ts';
import { checkOutput, writeOutput } from './output.ts';
import { takesPlugins } from './plugins.ts';
import { componentOf, inTermsOfFlags, parseNumber, setOption, type PointFlags } from './points/options.ts';
import { endProgress, startProgress } from './progress.ts';

interface CheckFlags extends Pick<PointFlags, 'set' | 'seed' | 'json' | 'out'> {
  size?: number;
  streams: number;
  timeout: number;
  table?: boolean;
}

/** A watchdog costs a thread, so one guards this much of the search. */
const SLICE_MS = 100;
const BAR_STEPS = 1000;

const timeoutSchema = z.object({
  timeout: real({ label: 'Timeout', help: 'Seconds for one stream.', above: 0, max: 1_000_000 }),
});

/** Only a script's timeout can end code that never returns, short of a thread of its own. */
function withinSeconds(seconds: number, action: () => void): boolean {
  try {
    new Script('action()').runInContext(createContext({ action }), { timeout: Math.ceil(SLICE_MS + 1000 * seconds) });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

function checkOne(
  spec: ComponentSpec,
  { streams, seed, timeout }: CheckFlags,
  show: (done: number) => void,
): CheckReport {
  const search = startCheck(spec, { streams, seed });
  const { plugin } = findDescriptor(archivers, spec.id);
  let latest: IteratorResult<Progress, CheckReport> = search.next();
  function advance(): void {
    const end = performance.now() + SLICE_MS;
    while (!latest.done && performance.now() < end) latest = search.next();
  }
  while (!latest.done) {
    show(latest.value.fraction);
    if (!plugin) advance();
    else if (!withinSeconds(timeout, advance)) {
      throw new PluginFault(
        `The plug-in ${quote(spec.id)} did not get through a stream in ${plural(timeout, 'second')}. ` +
          `If it is slow and not stuck, raise --timeout.\nThat was ${trialText(latest.value.given())}.`,
      );
    }
  }
  return latest.value;
}

function specsOf(id: string | undefined, flags: CheckFlags): ComponentSpec[] {
  if (id === undefined && flags.table) {
    if (flags.size === undefined && !flags.set) return tableRows();
    throw new InputError('--size and --set need an archiver to apply to.');
  }
  const plugins = archivers.filter(({ plugin }) => plugin);
  const wanted = id ?? (plugins.length === 1 ? plugins[0].id : undefined);
  if (wanted !== undefined) return [componentOf(archivers, wanted, { size: flags.size }, flags)];
  throw new InputError('Name an archiver, as in "pareto-lab check crowding", or give --table to check them all.');
}

export const checkCommand = takesPlugins(new Command('check'))
  .description('search for small streams on which an archiver gets worse, cycles or depends on units')
  .argument('[archiver]', 'its id, as "pareto-lab list archivers" shows it (default: that of the one --plugin)')
  .option('--size <n>', 'keep to this size (default: small ones are searched)', parseNumber)
  .addOption(setOption())
  .option('--streams <n>', 'the most streams to search for each property', parseNumber, DEFAULT_STREAMS)
  .option('--seed <n>', 'seeds the streams', parseNumber, 1)
  .option('--timeout <seconds>', 'give up on a plug-in that takes this long for one stream', parseNumber, 20)
  .option('--json', 'print JSON')
  .addOption(new Option('--table', 'print a Markdown table, of all archivers unless one is named').conflicts('json'))
  .option('--out <file>', 'write here instead of to standard output')
  .action(async (id: string | undefined, flags: CheckFlags, command: Command) => {
    try {
      await checkOutput(flags.out);
      validate(timeoutSchema, flags);
      const specs = specsOf(id, flags);
      const show = startProgress('Searching', BAR_STEPS * specs.length);
      const reports = specs.map((spec, i) => checkOne(spec, flags, (done) => show(Math.floor(BAR_STEPS * (i + done)))));
      endProgress();
      const [report] = reports;
      const text = flags.table ? checkTable(reports) : flags.json ? `${JSON.stringify(report)}\n` : checkText(report);
      await writeOutput([text], flags.out);
    } catch (error) {
      endProgress();
      throw inTermsOfFlags(error, command);
    }
  });
