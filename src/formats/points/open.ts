/** Opens a point file: looks at its start, guesses what it holds, and then hands out its rows block by block. */
import { validate } from '../../engine/descriptors/validate.ts';
import { counted, peek } from './bytes/chunks.ts';
import { unpack } from './bytes/container.ts';
import { decodeText } from './bytes/decode.ts';
import { SAMPLE, type Entry, type Grid } from './cells/grid.ts';
import { findFrame, type Frame } from './cells/header.ts';
import { jsonGrid, looksLikeJson } from './cells/json-grid.ts';
import { detectStyle } from './cells/numbers.ts';
import { rowsOf } from './cells/rows.ts';
import { textGrid } from './cells/text-grid.ts';
import { workbookGrid } from './cells/workbook-grid.ts';
import { readExtent } from './dataset/extent.ts';
import type { PointStream } from './dataset/table.ts';
import { askDialects } from './dialects/registry.ts';
import { checkColumns } from './limits.ts';
import { readOptionsSchema, type ReadOptions } from './options.ts';
import { guessFromHeader, guessWithoutHeader, isNumeric, takeCensus } from './roles/guess.ts';

interface Observer {
  /** How many of the source's bytes have been read. */
  onProgress?(bytes: number): void;
  /** The same after decompression. */
  onContent?(bytes: number): void;
}

async function openGrid(
  source: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  observer: Observer,
  notes: string[],
): Promise<Grid> {
  const { zip, blocks } = await unpack(source, notes);
  const content = counted(blocks, observer.onContent);
  if (zip) return workbookGrid(content, options.skip ?? 0, notes);
  const { head, all } = await peek(decodeText(content, options.encoding, notes));
  const json = !options.separator && !options.skip && looksLikeJson(head[0] ?? '');
  return json ? jsonGrid(all, notes) : textGrid(all, options, notes);
}

async function takeSample(grid: Grid): Promise<{ sample: Entry[]; entries: AsyncIterable<Entry[]> }> {
  const sample: Entry[] = [];
  let rows = 0;
  let cells = 0;
  const enough = (): boolean => rows >= SAMPLE.rows || (cells >= SAMPLE.cells && rows > 5);
  const { all } = await peek(grid.entries, (entries) => {
    for (const entry of entries) {
      if (enough()) break;
      checkColumns(entry.cells.length);
      sample.push(entry);
      rows += Math.sign(entry.cells.length);
      cells += entry.cells.length;
    }
    return enough() || sample.length >= SAMPLE.lines;
  });
  return { sample, entries: all };
}

/** The caller owns `source`, and closes it when reading ends early. */
export async function openPoints(
  source: AsyncIterable<Uint8Array>,
  given: ReadOptions = {},
  observer: Observer = {},
): Promise<PointStream> {
  const options = validate(readOptionsSchema, given);
  const notes: string[] = [];
  const opened = await openGrid(counted(source, observer.onProgress), options, observer, notes);
  const { sample, entries } = await takeSample(opened);
  const grid = { ...opened, entries };

  const firstRow = sample.findIndex(({ cells }) => cells.length > 0);
  const comments = sample
    .slice(0, firstRow)
    .flatMap(({ comment }) => comment ?? [])
    .join('\n');
  const declared =
    firstRow > 0
      ? askDialects((dialect) =>
          dialect.declaration?.(comments, sample[firstRow].cells.findLastIndex(Boolean) + 1, notes),
        )
      : undefined;
  const frame: Frame = declared
    ? { start: sample[firstRow].line, width: declared.columns.length }
    : findFrame(sample, grid, options.header, notes);

  const rows = sample.filter(({ cells, line }) => cells.length > 0 && line >= frame.start);
  const style = options.decimal
    ? { decimal: options.decimal, grouping: true }
    : detectStyle(rows, grid.separator, grid.unit);
  if (style.decimal === 'comma') notes.push('Numbers have a decimal comma.');

  const censuses = Array.from({ length: frame.width }, (_, column) => takeCensus(rows, column));
  const { columns, guess } = declared
    ? { ...declared, columns: declared.columns.map((info, c) => ({ ...info, numeric: isNumeric(censuses[c]) })) }
    : frame.headers
      ? guessFromHeader(frame.headers, censuses, grid.maximize ?? [], notes)
      : guessWithoutHeader(censuses);
  const blocks = rowsOf(grid, frame, declared?.required ?? frame.width, notes);
  const extent = readExtent(frame.headers, rows[0]?.cells);
  return { shape: { columns, guess, unit: grid.unit, extent, notes }, style, blocks };
}
