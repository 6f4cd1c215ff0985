#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import { InputError } from '../engine/messages/errors.ts';
import { archiveCommand } from './archive.ts';
import { listCommand } from './list.ts';
import { measureCommand } from './measure.ts';
import { reportCommand } from './report.ts';
import { runCommand } from './run.ts';
import { schemaCommand } from './schema.ts';
import { selectCommand } from './select.ts';
import { serveCommand } from './serve.ts';
import { studyCommand } from './study.ts';

const BAD_INPUT = 2;

// A reader that has seen enough, as `head` does, closes the pipe; that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`pareto-lab: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

// Warnings that nobody reads any more must not cost the result.
process.stderr.on('error', () => {});

const program = new Command('pareto-lab')
  .description('Study the archives of multi-objective optimisers.')
  .option('-V, --version', 'print the version')
  .on('option:version', () => {
    console.log((createRequire(import.meta.url)('pareto-lab/package.json') as { version: string }).version);
    process.exit(0);
  })
  .exitOverride();

for (const command of [
  serveCommand,
  listCommand,
  runCommand,
  archiveCommand,
  selectCommand,
  measureCommand,
  studyCommand,
  reportCommand,
  schemaCommand,
]) {
  program.addCommand(command.exitOverride());
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else {
    const message = error instanceof Error ? error.message : String(error);
    console.error(error instanceof InputError ? `pareto-lab: ${message}` : `pareto-lab: internal error: ${message}`);
    process.exitCode = error instanceof InputError ? BAD_INPUT : 1;
  }
}
