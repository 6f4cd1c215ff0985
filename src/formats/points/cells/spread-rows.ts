import type { Row } from './grid.ts';
import { spreadCells, type ListColumn } from './lists.ts';
import { rowsIn, type Block } from './plain-rows.ts';

/** A file's rows with their lists spread into columns. */
export async function* spreadRows(
  blocks: AsyncIterable<Block>,
  width: number,
  lists: readonly ListColumn[],
): AsyncGenerator<Row[]> {
  for await (const rows of blocks)
    yield rowsIn(rows).map((row) => ({ ...row, cells: spreadCells(row.cells, width, lists) }));
}
