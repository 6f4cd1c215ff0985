import { Command, Option } from 'commander';
import { listCatalog, type Entry } from '../engine/catalog.ts';
import type { Field } from '../engine/descriptors/fields.ts';
import { catalogueMarkdown } from '../formats/catalogue.ts';
import { writeOutput } from './output.ts';

const describeField = (field: Field): string =>
  field.default === undefined || field.kind === 'custom' ? field.name : `${field.name}=${String(field.default)}`;

function describeKind(kind: string, entries: Entry[]): string {
  const width = Math.max(...entries.map(({ id }) => id.length));
  const lines = entries.flatMap(({ id, label, summary, parameters }) => [
    `  ${id.padEnd(width)}  ${label}: ${summary}`,
    ...(parameters.length > 0 ? [`  ${''.padEnd(width)}    ${parameters.map(describeField).join(', ')}`] : []),
  ]);
  return `${kind.toUpperCase()}\n${lines.join('\n')}\n`;
}

export const listCommand = new Command('list')
  .description('list the problems, algorithms, archivers, selection methods and indicators')
  .option('--json', "print JSON, with every parameter's range, default and help")
  .addOption(new Option('--markdown', 'print the same as a Markdown page').conflicts('json'))
  .action(({ json, markdown }: { json?: boolean; markdown?: boolean }) => {
    const listing = listCatalog();
    if (markdown) return writeOutput([catalogueMarkdown(listing)]);
    const sections = Object.entries(listing).map(([kind, entries]) => describeKind(kind, entries));
    return writeOutput([json ? `${JSON.stringify(listing, null, 2)}\n` : sections.join('\n')]);
  });
