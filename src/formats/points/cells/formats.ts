/** Tells a file's format from its content. A reader is loaded only when a file needs it. */
import { InputError } from '../../../engine/messages/errors.ts';
import { collect, counted, peek } from '../bytes/chunks.ts';
import { unpack, type Source } from '../bytes/container.ts';
import { decoding } from '../bytes/damage.ts';
import { decodeText, textOf, textsOf } from '../bytes/decode.ts';
import { checkBinarySize, checkDocumentSize } from '../limits.ts';
import type { SyntaxOptions } from '../options.ts';
import type { Grid } from './grid.ts';
import { jsonGrid, looksLikeJson } from './json-grid.ts';
import { textGrid } from './text-grid.ts';

type Reader = (bytes: Uint8Array, options: SyntaxOptions, notes: string[]) => Grid | Promise<Grid>;

const BINARY: [signature: string, kind: string, load: () => Promise<Reader>][] = [
  ['\x93NUMPY', 'NumPy file', async () => (await import('./binary/numpy.ts')).npyGrid],
  ['MATLAB 5.0 MAT-file', 'MATLAB file', async () => (await import('./binary/matlab.ts')).matlabGrid],
  ['PAR1\x15', 'Parquet file', async () => (await import('./binary/parquet.ts')).parquetGrid],
  ['SQLite format 3\0', 'database', async () => (await import('./optuna/database.ts')).databaseGrid],
];

const ZIP = 'PK\x03\x04';
/** The name of an archive's first member stands at byte 30. */
const NPZ = /^.{30}[^\0]*?\.npy/s;
const JOURNAL = /^\s*\{[^\n]*"op_code"\s*:\s*\d/;

async function* zipGrids(
  signature: string,
  content: AsyncIterable<Uint8Array>,
  options: SyntaxOptions,
  notes: string[],
): AsyncGenerator<Grid> {
  if (NPZ.test(signature)) {
    const bytes = await collect(content, (size) => checkBinarySize(size, 'NumPy file'));
    const { npzGrid } = await import('./binary/numpy.ts');
    yield decoding('NumPy file', () => npzGrid(bytes, options, notes));
  } else {
    const bytes = await collect(content, (size) => checkDocumentSize(size, 'workbook'));
    yield* (await import('./binary/workbook.ts')).sheetGrids(bytes, options, notes);
  }
}

/** A key and at most one value, an item of a list, or the start of a document. */
const YAML_LINE =
  /^\s*(?:---|%YAML.*|(?:- +)*[\w"'][^:,;\t|]*:(?: +(?:[[{].*|\S+|[^\d,;\t]*))?|(?:- +)+(?:[[{].*|\S+))\s*$/;

/** All of the start must be so, since lines of "key: value" may also be a preamble above a table. */
function refuseYaml(start: string): void {
  const lines = start.split(/\r\n?|\n/, 1000).filter((line) => !/^\s*(?:#|$)/.test(line));
  if (lines.length < 2 || !lines.every((line) => line.length < 1000 && YAML_LINE.test(line))) return;
  throw new InputError('The file is YAML, which is not read here. Convert it to JSON or CSV.');
}

/** Whether the start of a file, one character a byte, is that of a format other than text. */
export const isBinary = (signature: string): boolean =>
  signature.startsWith(ZIP) || BINARY.some(([start]) => signature.startsWith(start));

export function kindOfText(start: string, options: SyntaxOptions): 'journal' | 'json' | 'delimited' {
  if (options.separator || options.skip) return 'delimited';
  if (JOURNAL.test(start)) return 'journal';
  if (looksLikeJson(start)) return 'json';
  refuseYaml(start);
  return 'delimited';
}

async function openText(content: AsyncIterable<Uint8Array>, options: SyntaxOptions, notes: string[]): Promise<Grid> {
  const { head, all } = await peek(decodeText(content, options.encoding, notes));
  const kind = kindOfText(textOf(head[0] ?? ''), options);
  if (kind === 'journal') return (await import('./optuna/journal.ts')).journalGrid(textsOf(all), options, notes);
  return kind === 'json' ? jsonGrid(textsOf(all), notes) : textGrid(all, options, notes);
}

/** The tables that may be the one meant: a workbook's sheets in turn, and of any other file one. */
export async function* gridsOf(
  source: Source,
  options: SyntaxOptions,
  notes: string[],
  onContent?: (bytes: number) => void,
): AsyncGenerator<Grid> {
  const { signature, blocks } = await unpack(source, notes);
  const content = counted(blocks, onContent);
  if (signature.startsWith(ZIP)) return yield* zipGrids(signature, content, options, notes);
  const format = BINARY.find(([start]) => signature.startsWith(start));
  if (!format) return yield openText(content, options, notes);
  const [, kind, load] = format;
  const [bytes, read] = await Promise.all([collect(content, (size) => checkBinarySize(size, kind)), load()]);
  yield decoding(kind, () => read(bytes, options, notes));
}
