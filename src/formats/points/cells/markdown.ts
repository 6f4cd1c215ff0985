/** A table between vertical bars with a rule under its header, as in Markdown, Org and psql. */
import type { Entry, Grid } from './grid.ts';

/** Short dashes make a rule only between outer bars: without them they are missing values. */
const isRule = (line: string): boolean =>
  /^[\s|+:=-]+$/.test(line) && /[|+]/.test(line) && /---|===|:-|-:|^\s*\|(?:\s*-+\s*\|){2}/.test(line);

/** Emphasis and links dress a cell, and are no part of it. */
const undress = (cell: string): string =>
  cell
    .trim()
    .replaceAll('\\|', '|')
    .replace(/^\[([^\]]*)\]\([^()]*\)$/, '$1')
    .replace(/^(\*{1,3}|_{1,2}|`)(.+)\1$/, '$2')
    .replace(/^<([biu]|strong|em)>(.*)<\/\1>$/, '$2');

const cellsOf = (line: string, edged: boolean): string[] =>
  (edged ? line.trim().replace(/^\||(?<!\\)\|$/g, '') : line).split(/(?<!\\)\|/).map(undress);

interface MarkdownTable {
  /** The index of the header's line. */
  at: number;
  /** Its lines begin with a bar. */
  edged: boolean;
  names: string[];
}

export function findMarkdown(lines: readonly string[]): MarkdownTable | undefined {
  const at = lines.findIndex((line, i) => line.includes('|') && !isRule(line) && isRule(lines[i + 1] ?? ''));
  // A rule further down a table of bars only divides it.
  if (at < 0 || (lines[at - 1]?.includes('|') && !isRule(lines[at - 1]))) return undefined;
  const edged = lines[at].trimStart().startsWith('|');
  return { at, edged, names: cellsOf(lines[at], edged) };
}

async function* entriesOf(
  pieces: AsyncIterable<string[]>,
  header: number,
  edged: boolean,
  notes: string[],
): AsyncGenerator<Entry[]> {
  let line = 0;
  let ended = false;
  for await (const lines of pieces) {
    const entries: Entry[] = [];
    for (const text of lines) {
      if (++line <= header) continue;
      if (isRule(text)) {
        if (!ended) continue;
        notes.push(`A further table, from line ${line - 1}, is not read; the option "skip" leads to it.`);
        return yield entries;
      }
      ended ||= !text.includes('|');
      if (!ended) entries.push({ cells: cellsOf(text, edged), line });
    }
    yield entries;
  }
}

export function markdownGrid(
  lines: AsyncIterable<string[]>,
  skip: number,
  table: MarkdownTable,
  notes: string[],
): Grid {
  const header = skip + table.at + 1;
  notes.push(`The file holds a Markdown table, whose header is line ${header}.`);
  return { entries: entriesOf(lines, header, table.edged, notes), unit: 'Line', names: table.names };
}
