/** From bytes to text, and from text to lines. */
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import { detectEncoding, lenientDecoder, strictDecoder } from '../../text.ts';
import { FILE_LIMITS } from '../limits.ts';
import { peek } from './chunks.ts';

const NOT_UTF8 = 'The text is not UTF-8 and is read as Windows-1252. If names look wrong, set the option "encoding".';

/** What to add to a refusal that a wrong code page may have caused. */
export const encodingHint = (notes: readonly string[]): string =>
  notes.includes(NOT_UTF8)
    ? ' The text is not UTF-8 and was read as Windows-1252; if it is in another legacy encoding, set the option "encoding".'
    : '';

export async function* decodeText(
  blocks: AsyncIterable<Uint8Array>,
  chosen: string | undefined,
  notes: string[],
): AsyncGenerator<string> {
  const { head, all } = await peek(blocks);
  const start = head[0] ?? new Uint8Array();
  const encoding = chosen ?? detectEncoding(start);
  if (!encoding && start.subarray(0, start.findLastIndex(Boolean) + 1).includes(0)) {
    throw new InputError(
      'The file holds zero bytes, so it is binary or damaged. Save the points as CSV, plain text, JSON, .xlsx, .npy or Parquet.',
    );
  }
  if (encoding && encoding !== 'utf-8') notes.push(`The text is read as ${encoding.toUpperCase()}.`);
  const decode = encoding ? strictDecoder(encoding) : lenientDecoder(() => notes.push(NOT_UTF8));
  for await (const block of all) yield decode(block);
  yield decode();
}

/** Lines end in LF, CRLF or CR. */
export async function* splitLines(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = '';
  let afterReturn = false;
  let count = 0;
  for await (const piece of texts) {
    const text = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    if (piece) afterReturn = piece.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = rest + lines[0];
    if (lines[0].length > FILE_LIMITS.lineLength) {
      const limit = formatCount(FILE_LIMITS.lineLength);
      throw new InputError(`Line ${count + 1} is longer than ${limit} characters; write one solution a line.`);
    }
    rest = lines.pop() ?? '';
    count += lines.length;
    yield lines;
  }
  // Old programs end a file with Ctrl-Z, and a crash can leave zeros.
  let end = rest.length;
  while (end > 0 && '\x1a\0'.includes(rest[end - 1])) end--;
  if (end > 0) yield [rest.slice(0, end)];
}
