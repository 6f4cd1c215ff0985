/** Says which limits no row meets, and what their columns hold instead. */
import { formatCount, listOf, quote } from '../../../engine/messages/text.ts';
import type { Cells } from '../cells/cells.ts';
import type { Layout } from '../roles/layout.ts';
import { columnNames } from '../roles/shape.ts';
import { columnTests, labelAt } from './conditions.ts';
import type { Table } from './table.ts';

const LISTED_WORDS = 8;

function rangeOf({ numbers }: Cells, rows: Int32Array): string | undefined {
  const values = Float64Array.from(rows, (row) => numbers[row]).filter(Number.isFinite);
  if (values.length === 0) return undefined;
  return `runs from ${values.reduce((a, b) => Math.min(a, b))} to ${values.reduce((a, b) => Math.max(a, b))}`;
}

function wordsOf(cells: Cells, rows: Int32Array): string {
  const words = [...new Set(Array.from(rows, (row) => labelAt(cells, row)))];
  const others = words.length > LISTED_WORDS ? [`${formatCount(words.length - LISTED_WORDS)} more`] : [];
  return `holds ${listOf([...words.slice(0, LISTED_WORDS).map(quote), ...others], 'and')}`;
}

export function describeUnmet(table: Table, layout: Layout, rows: Int32Array): string[] {
  if (!layout.where || rows.length === 0) return [];
  const names = columnNames(table, layout);
  return [...columnTests(table, layout.where)]
    .filter(([, meets]) => !rows.some((row) => meets(row)))
    .map(([column]) => {
      const cells = table.cells[column];
      const content = rangeOf(cells, rows) ?? wordsOf(cells, rows);
      return `No row meets the limit on ${quote(names[column])}, which ${content}.`;
    });
}
