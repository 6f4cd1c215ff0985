/** The sheets of an .xlsx workbook. Each is unpacked only when its turn comes, so that no other can cause a refusal. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { InputError } from '../../../../engine/messages/errors.ts';
import { quote } from '../../../../engine/messages/text.ts';
import { inPieces } from '../../bytes/chunks.ts';
import { damaged, decoding } from '../../bytes/damage.ts';
import { membersOf, type Member } from '../../bytes/zip.ts';
import { checkDocumentSize, checkTableSize } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import { isBlank, isComment, toCell, type Entry, type Grid } from '../grid.ts';
import { findPart } from '../parts.ts';
import { withDurations } from './workbook-durations.ts';
import { attributeOf, tagsOf } from './xml.ts';

const KIND = 'workbook';
const BOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';

interface Sheet {
  name: string;
  hidden: boolean;
  /** Its element in the list of sheets. */
  tag: string;
  path: string;
}

interface Workbook {
  sheets: Sheet[];
  /** The paths of the parts that all sheets share. */
  styles?: string;
  strings?: string;
  textOf(path: string): string;
  sizeOf(path: string): number;
}

function openWorkbook(members: ReadonlyMap<string, Member>): Workbook {
  if (!members.has(BOOK)) {
    throw new InputError('The file is a ZIP archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.');
  }
  const sizeOf = (path: string): number => members.get(path)?.size ?? 0;
  const textOf = (path: string): string => {
    checkDocumentSize(sizeOf(path), 'unpacked workbook');
    const member = members.get(path);
    if (!member) throw damaged(KIND);
    return strFromU8(member.read());
  };
  const relations = tagsOf(textOf(RELATIONS), 'Relationship').map((tag) => ({
    id: attributeOf(tag, 'Id'),
    type: attributeOf(tag, 'Type').split('/').at(-1),
    path: attributeOf(tag, 'Target')
      .replace(/^(?!\/)/, '/xl/')
      .slice(1),
  }));
  const sheets = tagsOf(textOf(BOOK), 'sheet').flatMap((tag) => {
    const { type, path = '' } = relations.find(({ id }) => id === attributeOf(tag, 'id')) ?? {};
    const hidden = /hidden/i.test(attributeOf(tag, 'state'));
    return type === 'worksheet' ? [{ name: attributeOf(tag, 'name'), hidden, tag, path }] : [];
  });
  if (sheets.length === 0) throw new InputError('The workbook has no sheet of cells.');
  const [styles, strings] = ['styles', 'sharedStrings'].map(
    (wanted) => relations.find(({ type, path }) => type === wanted && members.has(path))?.path,
  );
  return { sheets, styles, strings, textOf, sizeOf };
}

/** A sheet is parsed into a full rectangle, so one stray cell in a far corner would fill the memory. */
function checkExtent(sheet: string, name: string): void {
  let rows = 0;
  let columns = 0;
  for (const [, letters, row] of sheet.matchAll(/<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, column);
  }
  checkTableSize(rows, columns, `sheet ${quote(name)}, up to its last cell,`);
}

/** A workbook of this sheet alone. */
function isolate({ styles, strings, textOf, sizeOf }: Workbook, sheet: Sheet): ArrayBuffer {
  const paths = [sheet.path, RELATIONS, styles ?? [], strings ?? []].flat();
  checkDocumentSize(
    paths.reduce((sum, path) => sum + sizeOf(path), 0),
    'unpacked workbook',
  );
  const parts = new Map(paths.map((path) => [path, textOf(path)]));
  const cells = parts.get(sheet.path) ?? '';
  checkExtent(cells, sheet.name);
  parts.set(sheet.path, withDurations(cells, parts.get(styles ?? '') ?? ''));
  const others = /<(?:\w+:)?sheet\s(?:"[^"]*"|'[^']*'|[^>"'])*>(?:<\/(?:\w+:)?sheet>)?/g;
  parts.set(
    BOOK,
    textOf(BOOK).replace(others, (tag) => (tag.startsWith(sheet.tag) ? tag : '')),
  );
  const files = Object.fromEntries([...parts].map(([path, text]) => [path, strToU8(text)]));
  return zipSync(files, { level: 0 }).buffer as ArrayBuffer;
}

/** Excel stores 0.1 as 0.10000000000000001; only a long whole number needs its own digits. */
const parseNumber = (text: string): string | number => (/^-?\d+$/.test(text) ? text : Number(text));

/** A time of day comes as a date on Excel's day 0. */
const cellOf = (value: unknown): string =>
  value instanceof Date
    ? toCell(value).replace(/^(?:1899-12-3[01]|1904-01-01)(?:T|$)/, '') || '00:00:00'
    : toCell(value);

function entriesOf(rows: readonly unknown[][], skip: number): Grid['entries'] {
  return inPieces(Math.max(0, rows.length - skip), (index): Entry => {
    const cells = rows[skip + index].map(cellOf);
    const line = skip + index + 1;
    const remark = cells.length > 0 && isComment(cells[0]) && isBlank(cells.slice(1));
    return remark ? { cells: [], line, comment: cells[0] } : { cells: isBlank(cells) ? [] : cells, line };
  });
}

/** The sheet that `options` name, or else the visible ones in turn. */
export async function* sheetGrids(bytes: Uint8Array, options: SyntaxOptions, notes: string[]): AsyncGenerator<Grid> {
  const workbook = await decoding(KIND, () => openWorkbook(membersOf(bytes)));
  const { sheets } = workbook;
  const names = sheets.map(({ name }) => name);
  const wanted = options.sheet === undefined ? undefined : findPart('sheet', names, options.sheet);
  const tried = sheets.filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted));
  notes.push('The file is an .xlsx workbook.');
  for (const sheet of tried.length > 0 ? tried : sheets) {
    const rows = await decoding(KIND, () => readSheet(isolate(workbook, sheet), { parseNumber, trim: false }));
    const parts = { kind: 'sheet', names, chosen: sheet.name } as const;
    yield { entries: entriesOf(rows, options.skip ?? 0), unit: 'Row', parts };
  }
}
