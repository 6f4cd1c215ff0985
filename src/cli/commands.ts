/** The commands, in the order of the help. Each is loaded when it is wanted, since loading all takes longer than many jobs. */
import type { Command } from 'commander';

const withPlugins = async (command: Command): Promise<Command> => (await import('./plugins.ts')).takesPlugins(command);

const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import('./serve.ts')).serveCommand,
  watch: async () => (await import('./watch.ts')).watchCommand,
  select: async () => withPlugins((await import('./select.ts')).selectCommand),
  archive: async () => withPlugins((await import('./archive.ts')).archiveCommand),
  measure: async () => (await import('./measure.ts')).measureCommand,
  run: async () => withPlugins((await import('./run.ts')).runCommand),
  optimize: async () => withPlugins((await import('./optimize.ts')).optimizeCommand),
  check: async () => (await import('./check.ts')).checkCommand,
  study: async () => withPlugins((await import('./study.ts')).studyCommand),
  report: async () => (await import('./report.ts')).reportCommand,
  attainment: async () => withPlugins((await import('./attainment.ts')).attainmentCommand),
  rename: async () => (await import('./rename.ts')).renameCommand,
  list: async () => withPlugins((await import('./list.ts')).listCommand),
  schema: async () => withPlugins((await import('./schema.ts')).schemaCommand),
};

/** Those that a command line with this first argument can need. The help and a misspelt name need all. */
export function commandsFor(first = ''): Promise<Command[]> {
  if (first === '-V' || first === '--version') return Promise.resolve([]);
  const loaders = Object.hasOwn(COMMANDS, first) ? [COMMANDS[first]] : Object.values(COMMANDS);
  return Promise.all(loaders.map((load) => load()));
}
