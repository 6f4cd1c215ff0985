/** Says which limits no row meets, and what their columns hold instead. */
import { formatCount, listOf, quote } from '../../../engine/messages/text.ts';
import type { Cells } from '../cells/cells.ts';
import type { Layout } from '../roles/layout.ts';
import { columnNames, type Shape } from '../roles/shape.ts';
import { columnTests, labelAt } from './conditions.ts';
import type { Table } from './table.ts';

const LISTED_WORDS = 8;
/** A column of names may differ in every row of a stream. */
const COUNTED_WORDS = 10_000;

class Content {
  private least = Infinity;
  private most = -Infinity;
  private readonly words = new Set<string>();

  add(cells: Cells, row: number): void {
    const value = cells.numbers[row];
    if (Number.isFinite(value)) {
      this.least = Math.min(this.least, value);
      this.most = Math.max(this.most, value);
    } else if (this.words.size <= COUNTED_WORDS) this.words.add(labelAt(cells, row));
  }

  describe(): string {
    if (this.least <= this.most) return `runs from ${this.least} to ${this.most}`;
    const words = [...this.words];
    const count = words.length > COUNTED_WORDS ? 'very many' : formatCount(words.length - LISTED_WORDS);
    const others = words.length > LISTED_WORDS ? [`${count} more`] : [];
    return `holds ${listOf([...words.slice(0, LISTED_WORDS).map(quote), ...others], 'and')}`;
  }
}

/** Takes a table whole or block by block, and looks at a column only until some row meets its limit. */
export class UnmetLimits {
  private readonly columns: Map<number, Content>;

  constructor(private readonly layout: Layout) {
    this.columns = new Map(layout.where?.map(({ column }) => [column, new Content()]));
  }

  add(table: Table, rows: Int32Array): this {
    const open = this.layout.where?.filter(({ column }) => this.columns.has(column)) ?? [];
    for (const [column, meets] of columnTests(table, open)) {
      if (rows.some((row) => meets(row))) this.columns.delete(column);
      else for (const row of rows) this.columns.get(column)?.add(table.cells[column], row);
    }
    return this;
  }

  describe(shape: Shape): string[] {
    const names = columnNames(shape, this.layout);
    return Array.from(
      this.columns,
      ([column, content]) => `No row meets the limit on ${quote(names[column])}, which ${content.describe()}.`,
    );
  }
}

export const describeUnmet = (table: Table, layout: Layout, rows: Int32Array): string[] =>
  layout.where && rows.length > 0 ? new UnmetLimits(layout).add(table, rows).describe(table) : [];
