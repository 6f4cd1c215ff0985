/** From bytes to text, and from text to lines. */
import { InputError } from '../../../engine/messages/errors.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import { detectEncoding, lenientDecoder, strictDecoder, type Decoder } from '../../text.ts';
import { FILE_LIMITS } from '../limits.ts';
import { BLOCK_BYTES, peek } from './chunks.ts';
import { kindOfBytes } from './utf8.ts';

const NOT_UTF8 = 'The text is not UTF-8 and is read as Windows-1252. If names look wrong, set the option "encoding".';

/** What to add to a refusal that a wrong code page may have caused. */
export const encodingHint = (notes: readonly string[]): string =>
  notes.includes(NOT_UTF8)
    ? ' The text is not UTF-8 and was read as Windows-1252; if it is in another legacy encoding, set the option "encoding".'
    : '';

/** For the file that begins with `start`. */
export function decoderFor(start: Uint8Array, chosen: string | undefined, notes: string[]): Decoder {
  const encoding = chosen ?? detectEncoding(start);
  if (!encoding && start.subarray(0, start.findLastIndex(Boolean) + 1).includes(0)) {
    throw new InputError(
      'The file holds zero bytes, so it is binary or damaged. Save the points as CSV, plain text, JSON, .xlsx, .npy or Parquet.',
    );
  }
  if (encoding && encoding !== 'utf-8') notes.push(`The text is read as ${encoding.toUpperCase()}.`);
  return encoding ? strictDecoder(encoding) : lenientDecoder(() => notes.push(NOT_UTF8));
}

const LF = 10;

/** Whole lines: first those of a text, and then those of some valid UTF-8. */
export interface Lines {
  text: string;
  bytes: Uint8Array;
}

/** Some of a file's text. The lines amid a long block stay bytes where they can, since most need never be strings. */
export type Piece = string | (Lines & { tail: string });

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const NO_BYTES = new Uint8Array();

export const fromUtf8 = (bytes: Uint8Array): string => utf8.decode(bytes);

export const textOf = (piece: Piece): string =>
  typeof piece === 'string' ? piece : piece.text + fromUtf8(piece.bytes) + piece.tail;

/** The same in strings of about a short block each. */
export function* shortTexts(piece: Piece): Generator<string> {
  if (typeof piece === 'string') return yield piece;
  const { text, bytes, tail } = piece;
  for (let at = 0, end; at < bytes.length; at = end) {
    end = bytes.indexOf(LF, at + BLOCK_BYTES) + 1 || bytes.length;
    yield (at === 0 ? text : '') + fromUtf8(bytes.subarray(at, end)) + (end === bytes.length ? tail : '');
  }
}

export async function* textsOf(pieces: AsyncIterable<Piece>): AsyncGenerator<string> {
  for await (const piece of pieces) yield* shortTexts(piece);
}

/** Encodings of a byte a character, which agree with ASCII. */
const EXTENDS_ASCII = /^(?:windows|iso-8859)-/;

export async function* decodeText(
  blocks: AsyncIterable<Uint8Array>,
  chosen: string | undefined,
  notes: string[],
): AsyncGenerator<Piece> {
  const { head, all } = await peek(blocks);
  const [first = NO_BYTES] = head;
  const decode = decoderFor(first, chosen, notes);
  const { encoding } = new TextDecoder(chosen ?? detectEncoding(first));
  const isUtf8 = (): boolean => encoding === 'utf-8' && !notes.includes(NOT_UTF8);
  const mayStayBytes = encoding === 'utf-8' || EXTENDS_ASCII.test(encoding);

  for await (const block of all) {
    const [start, end] = [block.indexOf(LF) + 1, block.lastIndexOf(LF) + 1];
    const isLong = block.length > BLOCK_BYTES && start < end;
    const kind = mayStayBytes && isLong ? kindOfBytes(block.subarray(start)) : undefined;
    // The first line may be the one that shows the text not to be UTF-8.
    const text = kind && decode(block.subarray(0, start));
    if (text && (kind === 'ascii' || isUtf8())) {
      yield { text, bytes: block.subarray(start, end), tail: decode(block.subarray(end)) };
      continue;
    }
    if (text) yield text;
    for (let at = 0; at < block.length; at += BLOCK_BYTES) {
      yield decode(block.subarray(Math.max(at, text ? start : 0), at + BLOCK_BYTES));
    }
  }
  yield decode();
}

function cutAtLastBreak(piece: string): Exclude<Piece, string> {
  const end = piece.lastIndexOf('\n') + 1;
  return { text: piece.slice(0, end), bytes: NO_BYTES, tail: piece.slice(end) };
}

/** Lines end in LF, CRLF or CR. */
export class LineSplitter {
  /** What follows the last line break. */
  rest = '';
  private afterReturn = false;
  private count = 0;

  /** The lines that end in `piece`. */
  split(piece: string): string[] {
    const text = this.afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    if (piece) this.afterReturn = piece.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = this.rest + lines[0];
    if (lines[0].length > FILE_LIMITS.lineLength) {
      const limit = formatCount(FILE_LIMITS.lineLength);
      throw new InputError(`Line ${this.count + 1} is longer than ${limit} characters; write one solution a line.`);
    }
    this.rest = lines.pop() ?? '';
    this.count += lines.length;
    return lines;
  }

  /** In place of `split`, offers `take` the same lines all at once. If it declines, nothing has changed. */
  offer<Taken extends { length: number }>(piece: Piece, take: (lines: Lines) => Taken | undefined): Taken | undefined {
    const { text, bytes, tail } = typeof piece === 'string' ? cutAtLastBreak(piece) : piece;
    const start = Number(this.afterReturn && text.startsWith('\n'));
    if (text.length + bytes.length <= start || this.rest.length + text.length > FILE_LIMITS.lineLength)
      return undefined;
    const taken = tail.includes('\r') ? undefined : take({ text: this.rest + text.slice(start), bytes });
    if (!taken) return undefined;
    this.rest = tail;
    this.afterReturn = false;
    this.count += taken.length;
    return taken;
  }

  /** The last line, if no break ends it. Old programs end a file with Ctrl-Z, and a crash can leave zeros. */
  finish(): string[] {
    const { rest } = this;
    let end = rest.length;
    while (end > 0 && '\x1a\0'.includes(rest[end - 1])) end--;
    this.rest = '';
    return end > 0 ? [rest.slice(0, end)] : [];
  }
}

export async function* splitLines(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  for await (const piece of texts) yield splitter.split(piece);
  yield splitter.finish();
}
