import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import { InputError, messageOf } from '../engine/messages/errors.ts';
import { PlatformError } from '../engine/messages/platform-error.ts';
import { PluginFault } from '../engine/plugins/fault.ts';
import { outOfMemory } from './address-space.ts';
import { commandsFor } from './commands.ts';
import { EXIT } from './exit-codes.ts';
import { checkFlagValues } from './flag-values.ts';
import { withFlags } from './flag-words.ts';
import { FIRST_STEPS, REFERENCE, withHelp } from './help.ts';

// A reader that has seen enough, as `head` does, closes the pipe; that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`pareto-lab: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.error);
});

// Warnings that nobody reads any more must not cost the result.
process.stderr.on('error', () => {});

const program = new Command('pareto-lab')
  .description('Choose among the solutions of a multi-objective search, and study the archives that keep them.')
  .addHelpText('after', FIRST_STEPS)
  .showHelpAfterError('"pareto-lab --help" lists the commands.')
  .option('-V, --version', 'print the version')
  .on('option:version', () => {
    console.log((createRequire(import.meta.url)('pareto-lab/package.json') as { version: string }).version);
    process.exit(0);
  })
  .exitOverride();

const UNKNOWN_ID = /(^id|archiver|selection|--method)\S*: "[^"]*" is not known; use /;

/** An id that is like no built-in one may be that of a plug-in that was not given. */
const withPluginHint = (message: string): string =>
  UNKNOWN_ID.test(message) ? `${message}\nFor an archiver of your own, give its file with --plugin FILE.mjs.` : message;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    return;
  }
  const message = messageOf(error);
  const explained = error instanceof InputError || error instanceof PlatformError;
  const noMemory = error instanceof RangeError && /allocation failed|allocate/i.test(message);
  console.error(
    `pareto-lab: ${explained ? withPluginHint(withFlags(message)) : noMemory ? outOfMemory() : `internal error: ${message}`}`,
  );
  if (error instanceof PluginFault) process.exitCode = EXIT.runsFailed;
  else process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.error;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  process.on('uncaughtException', (error) => {
    fail(error);
    process.exit();
  });
  try {
    for (const command of await commandsFor(args[0])) program.addCommand(withHelp(command).exitOverride());
    program.commandsGroup(REFERENCE).helpCommand(true);
    checkFlagValues(program, args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    fail(error);
  }
}
