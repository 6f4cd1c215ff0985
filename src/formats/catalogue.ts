/** The catalogue as a Markdown page. */
import type { Entry, Kind, Listing } from '../engine/catalog.ts';
import type { Field } from '../engine/descriptors/fields.ts';
import { formatCount } from '../engine/messages/text.ts';
import { EXTERNAL_ID } from '../engine/problems/external.ts';

const TITLES: Record<Kind, string> = {
  problems: 'Problems',
  algorithms: 'Algorithms',
  archivers: 'Archivers',
  selections: 'Selection methods',
  indicators: 'Indicators',
};

const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/[|*<]/g, '\\$&')).join(' | ')} |`;
const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows].map(row).join('\n');

function valuesOf({ kind, choices, min, above, max }: Field): string {
  if (choices) return choices.map(({ value }) => `\`${value}\``).join(', ');
  if (kind === 'flag') return '`true`, `false`';
  const lower = min !== undefined ? `from ${formatCount(min)}` : above !== undefined ? `above ${above}` : '';
  const range = [lower, max === undefined ? '' : `up to ${formatCount(max)}`].filter(Boolean).join(' ');
  if (kind === 'integer' || kind === 'real') return min !== undefined && min === max ? String(min) : range;
  if (kind === 'per-objective') return `${range}; one number, or one an objective`;
  return { point: 'one number an objective', archiver: "an archiver's spec" }[kind as string] ?? '';
}

function defaultOf(field: Field): string {
  if (Array.isArray(field.default) && field.kind === 'custom') return field.default.length > 0 ? 'an example' : 'none';
  return field.default === undefined ? (field.unset ?? '') : String(field.default);
}

/** Name, default, values and meaning. */
export const cellsOf = (field: Field): string[] => [`\`${field.name}\``, defaultOf(field), valuesOf(field), field.help];
const parameterTable = (fields: Field[]): string =>
  table(['Parameter', 'Default', 'Values', 'Meaning'], fields.map(cellsOf));
const isSame = (a: Field, b: Field): boolean => String(cellsOf(a)) === String(cellsOf(b));

/** The parameters that every one of `entries` has alike. */
const sharedBy = (entries: Entry[]): Field[] =>
  entries.length < 2
    ? []
    : entries[0].parameters.filter((field) =>
        entries.every(({ parameters }) => parameters.some((own) => isSame(own, field))),
      );

/** A problem takes one line, with its sizes in it. */
function problemFamily(family: string, entries: Entry[]): string[] {
  const sizeOf = ({ parameters }: Entry, name: string): string => {
    const field = parameters.find((candidate) => candidate.name === name);
    return !field || field.min === field.max || field.kind === 'custom'
      ? field
        ? defaultOf(field) || valuesOf(field)
        : ''
      : `${defaultOf(field)} (${valuesOf(field)})`;
  };
  const others = entries
    .flatMap(({ parameters }) => parameters)
    .filter(({ name }) => !['objectives', 'variables', 'alpha'].includes(name));
  const distinct = others.filter((field, i) => others.findIndex((other) => isSame(other, field)) === i);
  const rows = entries.map((entry) => [
    `\`${entry.id}\``,
    sizeOf(entry, 'objectives'),
    sizeOf(entry, 'variables'),
    `${entry.label}. ${entry.summary}`,
  ]);
  return [
    `### ${family}`,
    table(['Id', 'Objectives', 'Variables', 'Problem'], rows),
    ...(distinct.length > 0 ? [parameterTable(distinct)] : []),
    `Source: ${[...new Set(entries.map(({ citation }) => citation))].join('; ')}.`,
  ];
}

function sectionOf(kind: Kind, entries: Entry[]): string[] {
  const usual = entries.filter(({ id }) => kind !== 'problems' || id !== EXTERNAL_ID);
  const shared = sharedBy(usual);
  const lead = usual.length < entries.length ? `All but \`${EXTERNAL_ID}\` take these:` : 'All take these:';
  const head = [`## ${TITLES[kind]}`, ...(shared.length > 0 ? [lead, parameterTable(shared)] : [])];
  if (kind === 'problems') {
    const families = [...new Set(entries.map(({ family = '' }) => family))];
    return [
      ...head,
      ...families.flatMap((family) =>
        problemFamily(
          family,
          entries.filter((entry) => entry.family === family),
        ),
      ),
    ];
  }
  return head.concat(
    entries.flatMap(({ id, label, summary, citation, parameters }) => {
      const own = parameters.filter((field) => !shared.some((other) => isSame(other, field)));
      return [
        `### \`${id}\`: ${label}`,
        `${summary} Source: ${citation}.`,
        ...(own.length > 0 ? [parameterTable(own)] : []),
      ];
    }),
  );
}

export function catalogueMarkdown(listing: Listing): string {
  const introduction =
    'Every id and parameter that a spec can hold. `npm run catalogue` writes this page from the descriptors, and a test keeps it current.';
  const sections = (Object.keys(TITLES) as Kind[]).flatMap((kind) => sectionOf(kind, listing[kind]));
  return `${['# Catalogue', introduction, ...sections].join('\n\n')}\n`;
}
