/** Reads a point file whole. */
import type { Source } from './bytes/container.ts';
import type { Row } from './cells/grid.ts';
import { PlainRows } from './cells/plain-rows.ts';
import { joinTables, tableOf, type Table } from './dataset/table.ts';
import { checkCells, checkContentSize } from './limits.ts';
import { openPoints } from './open.ts';
import type { ReadOptions } from './options.ts';

/** Enough that a wide file's typed arrays outweigh their own overhead. */
const ROWS_PER_PART = 256;

/**
 * Reads a whole file. Only the options of its syntax matter here; `layoutOf` applies the others.
 * `onProgress` gets the number of bytes read, and may throw to cancel. Reading stops once there are `enoughRows`.
 */
export async function readTable(
  source: Source,
  options: ReadOptions = {},
  onProgress?: (bytes: number) => void,
  enoughRows = Infinity,
): Promise<Table> {
  const stream = await openPoints(source, options, { onProgress, onContent: checkContentSize });
  const parts: Table[] = [];
  let pending: Row[] = [];
  let rowCount = 0;
  for await (const rows of stream.blocks) {
    rowCount += rows.length;
    checkCells(rowCount * stream.shape.columns.length);
    if (rows instanceof PlainRows) {
      if (pending.length > 0) parts.push(tableOf(stream, pending.splice(0)));
      parts.push(tableOf(stream, rows));
    } else pending = pending.concat(rows);
    if (pending.length >= ROWS_PER_PART) parts.push(tableOf(stream, pending.splice(0)));
    if (rowCount >= enoughRows) break;
  }
  return joinTables(stream.shape, [...parts, tableOf(stream, pending)], rowCount);
}
