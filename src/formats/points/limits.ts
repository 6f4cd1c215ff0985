import { InputError } from '../../engine/messages/errors.ts';
import { formatCount } from '../../engine/messages/text.ts';

const MB = 1_000_000;

export const FILE_LIMITS = {
  /** Of a file that is read whole, before and after decompression. A streamed file has no limit. */
  bytes: 600 * MB,
  /** Rows × columns of a file that is read whole. */
  cells: 30_000_000,
  /** The same of one batch of a streamed file, whose cells are held as text. */
  batchCells: 10_000_000,
  /** JSON and workbooks cannot be streamed, and take many times their size to parse. Counted after decompression. */
  documentBytes: 150 * MB,
  /** The other binary formats are held whole, and so is what xz unpacks. Counted before and after decompression. */
  binaryBytes: 600 * MB,
  columns: 16_384,
  /** Characters in one line, or in one row with line breaks inside quotes. */
  lineLength: 2_000_000,
} as const;

const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / MB))} MB`;

const TOO_LARGE = 'Reduce it first with the command "pareto-lab archive", which reads text of any length.';

/** Refuses a file from its size alone. Call it before reading a file whole. */
export function checkFileSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw new InputError(`The file has ${megabytes(bytes)}; the limit is ${megabytes(FILE_LIMITS.bytes)}. ${TOO_LARGE}`);
}

export function checkContentSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw new InputError(`The file's content passes the limit of ${megabytes(FILE_LIMITS.bytes)}. ${TOO_LARGE}`);
}

export function checkCells(cells: number): void {
  if (cells <= FILE_LIMITS.cells) return;
  throw new InputError(`The file passes the limit of ${formatCount(FILE_LIMITS.cells)} cells. ${TOO_LARGE}`);
}

export function checkDocumentSize(bytes: number, kind: string): void {
  if (bytes <= FILE_LIMITS.documentBytes) return;
  throw new InputError(`The ${kind} passes the limit of ${megabytes(FILE_LIMITS.documentBytes)}; save it as CSV.`);
}

export function checkBinarySize(bytes: number, kind: string, advice = 'save it as CSV'): void {
  if (bytes <= FILE_LIMITS.binaryBytes) return;
  throw new InputError(`The ${kind} passes the limit of ${megabytes(FILE_LIMITS.binaryBytes)}; ${advice}.`);
}

/** For a format that states its size first, and cannot be streamed either. */
export function checkTableSize(rows: number, columns: number, kind: string): void {
  checkColumns(columns);
  if (rows * Math.max(columns, 1) <= FILE_LIMITS.cells) return;
  throw new InputError(`The ${kind} passes the limit of ${formatCount(FILE_LIMITS.cells)} cells; save it as CSV.`);
}

export function checkColumns(columns: number): void {
  if (columns <= FILE_LIMITS.columns) return;
  const counts = `${formatCount(columns)} columns; the limit is ${formatCount(FILE_LIMITS.columns)}`;
  throw new InputError(`The file has ${counts}. Each solution must be a row, not a column.`);
}
