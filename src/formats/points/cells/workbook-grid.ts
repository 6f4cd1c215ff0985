/** The first sheet of an .xlsx workbook. */
import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../../engine/messages/errors.ts';
import { inPieces } from '../bytes/chunks.ts';
import { checkCells, checkDocumentSize } from '../limits.ts';
import { isBlank, isComment, type Entry, type Grid } from './grid.ts';

async function collect(blocks: AsyncIterable<Uint8Array>): Promise<ArrayBuffer> {
  const parts: BlobPart[] = [];
  let bytes = 0;
  for await (const block of blocks) {
    checkDocumentSize((bytes += block.length), 'workbook');
    parts.push(block.slice());
  }
  return new Blob(parts).arrayBuffer();
}

/** A sheet is parsed into a full rectangle, so one stray cell in a far corner would fill the memory. */
function checkExtent(sheet: string): void {
  let rows = 0;
  let columns = 0;
  for (const [, letters, row] of sheet.matchAll(/<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, column);
  }
  checkCells(rows * columns);
}

function checkArchive(archive: Uint8Array): void {
  const names: string[] = [];
  let bytes = 0;
  const sheets = unzipSync(archive, {
    filter({ name, originalSize }) {
      names.push(name);
      if (/\.(?:xml|rels)$/.test(name)) checkDocumentSize((bytes += originalSize), 'unpacked workbook');
      return /^xl\/worksheets\/[^/]+\.xml$/.test(name);
    },
  });
  if (!names.includes('xl/workbook.xml')) {
    throw new InputError('The file is a ZIP archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.');
  }
  for (const sheet of Object.values(sheets)) checkExtent(strFromU8(sheet));
}

function cellText(value: unknown): string {
  return value instanceof Date ? value.toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, '') : String(value ?? '');
}

async function readRows(archive: ArrayBuffer): Promise<unknown[][]> {
  const { readSheet } = await import('read-excel-file/universal');
  try {
    checkArchive(new Uint8Array(archive));
    // Excel stores 0.1 as 0.10000000000000001; only a long whole number needs its own digits.
    const parseNumber = (text: string): string | number => (/^-?\d+$/.test(text) ? text : Number(text));
    return await readSheet(archive, { parseNumber, trim: false });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook is damaged or cut short; save it again as .xlsx or CSV.');
  }
}

export async function workbookGrid(blocks: AsyncIterable<Uint8Array>, skip: number, notes: string[]): Promise<Grid> {
  const rows = (await readRows(await collect(blocks))).slice(skip);
  notes.push('The file is an .xlsx workbook; its first sheet is read.');
  const entryAt = (index: number): Entry => {
    const cells = rows[index].map(cellText);
    const line = skip + index + 1;
    const remark = cells.length > 0 && isComment(cells[0]) && isBlank(cells.slice(1));
    return remark ? { cells: [], line, comment: cells[0] } : { cells: isBlank(cells) ? [] : cells, line };
  };
  return { entries: inPieces(rows.length, entryAt), unit: 'Row' };
}
