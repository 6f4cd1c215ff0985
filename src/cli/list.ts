import { Command, Option } from 'commander';
import { listCatalog, type Entry, type Listing } from '../engine/catalog.ts';
import type { Field } from '../engine/descriptors/fields.ts';
import { suggest } from '../engine/descriptors/validate.ts';
import { InputError } from '../engine/messages/errors.ts';
import { listOf, quote } from '../engine/messages/text.ts';
import { catalogueMarkdown, cellsOf } from '../formats/catalogue.ts';
import { writeOutput } from './output.ts';

type Section = [kind: string, entries: Entry[]];

const describeField = (field: Field): string =>
  field.default === undefined || field.kind === 'custom' ? field.name : `${field.name}=${String(field.default)}`;

function briefly(entries: Entry[]): string[] {
  const width = Math.max(...entries.map(({ id }) => id.length));
  return entries.flatMap(({ id, label, summary, parameters }) => [
    `  ${id.padEnd(width)}  ${label}: ${summary}`,
    ...(parameters.length > 0 ? [`  ${''.padEnd(width)}    ${parameters.map(describeField).join(', ')}`] : []),
  ]);
}

function explainField(field: Field): string[] {
  const [name, usual, values, meaning] = cellsOf(field).map((cell) => cell.replaceAll('`', ''));
  const facts = [values, usual && `default: ${usual}`].filter(Boolean).join('; ');
  return [`    ${name}${facts && ` (${facts})`}`, `      ${meaning}`];
}

const fully = (entries: Entry[]): string[] =>
  entries.flatMap(({ id, label, summary, citation, parameters }) => [
    `  ${id}  ${label}: ${summary}`,
    ...parameters.flatMap(explainField),
    ...(citation ? [`    Source: ${citation}`] : []),
  ]);

/** One id may be of several kinds, as `hausdorff` is. */
function withId(listing: Listing, id: string): Section[] {
  const all = Object.entries(listing);
  const found = all.map(([kind, entries]): Section => [kind, entries.filter((entry) => entry.id === id)]);
  if (found.some(([, entries]) => entries.length > 0)) return found.filter(([, entries]) => entries.length > 0);
  const kinds = Object.keys(listing);
  const hint = suggest(id, [...kinds, ...all.flatMap(([, entries]) => entries.map((entry) => entry.id))]);
  const help = hint.startsWith('use') ? `give an id, or ${listOf(kinds, 'or')}` : hint;
  throw new InputError(`${quote(id)} is not in the list; ${help}`);
}

export const listCommand = new Command('list')
  .description('list the problems, algorithms, archivers, selection methods and indicators')
  .argument('[what]', 'problems, algorithms, archivers, selections or indicators; or an id, to explain its parameters')
  .option('--json', "print JSON, with every parameter's range, default and help")
  .addOption(new Option('--markdown', 'print the whole list as a Markdown page').conflicts('json'))
  .action((what: string | undefined, { json, markdown }: { json?: boolean; markdown?: boolean }) => {
    const listing = listCatalog();
    if (markdown && what) throw new InputError(`--markdown prints the whole list; leave ${quote(what)} out.`);
    if (markdown) return writeOutput([catalogueMarkdown(listing)]);
    const kinds = Object.entries(listing).filter(([kind]) => !what || kind === what);
    const [sections, describe] = what && kinds.length === 0 ? [withId(listing, what), fully] : [kinds, briefly];
    if (json) return writeOutput([`${JSON.stringify(Object.fromEntries(sections), null, 2)}\n`]);
    const texts = sections.map(([kind, entries]) => `${kind.toUpperCase()}\n${describe(entries).join('\n')}\n`);
    return writeOutput([texts.join('\n')]);
  });
