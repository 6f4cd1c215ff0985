/** Writes CSV that a spreadsheet opens without running anything, and that the point reader reads back unchanged. */
import Papa from 'papaparse';

export type CsvCell = string | number | null | undefined;

/** What a spreadsheet would evaluate, or text that would pass for its escaped form. A signed number is neither. */
const FORMULA = /^(?![+-](?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)$)'*[=+\-@\t\r]/i;
const ESCAPED = /^'+[=+\-@\t\r]/;
/** Unquoted, these would start a comment or pass for another separator. */
const MISLEADING = /^(?:[#%]|\/\/)|[;\t|]/;

const ROWS_PER_CHUNK = 5000;

/** Every line ends in a line feed. Numbers keep all their digits. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  if (rows.length === 0) return '';
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && MISLEADING.test(cell);
  return `${Papa.unparse(rows as CsvCell[][], { newline: '\n', escapeFormulae: FORMULA, quotes })}\n`;
}

/** A long table in pieces, for a stream or a `Blob`, so that it is never held as one string. */
export function* csvChunks(
  header: readonly string[],
  count: number,
  rowAt: (index: number) => readonly CsvCell[],
): Generator<string> {
  yield toCsv([header]);
  for (let start = 0; start < count; start += ROWS_PER_CHUNK) {
    yield toCsv(Array.from({ length: Math.min(ROWS_PER_CHUNK, count - start) }, (_, i) => rowAt(start + i)));
  }
}

/** A file for the page to save. Without a byte-order mark, Excel reads all but ASCII in the system's old code page. */
export function csvBlob(pieces: Iterable<string>): Blob {
  let ascii = true;
  // A blob a piece lets each piece's string go before the next is made.
  const parts = Array.from(pieces, (piece) => {
    ascii &&= !/[\u0080-\uffff]/.test(piece);
    return new Blob([piece]);
  });
  return new Blob(ascii ? parts : ['\ufeff', ...parts], { type: 'text/csv' });
}

/** Takes off the apostrophe that `toCsv` puts before a formula. */
export const unescapeFormula = (cell: string): string => (ESCAPED.test(cell) ? cell.slice(1) : cell);
