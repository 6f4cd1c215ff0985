import { JSONParser } from '@streamparser/json';
import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { InputError } from '../engine/messages/errors.ts';
import { quote } from '../engine/messages/text.ts';
import { decodeWhole } from './text.ts';

const PIECE_LENGTH = 1 << 20;
/** Above this many bytes a file might not fit in one string, and is parsed in pieces. */
const WHOLE_BYTES = 400_000_000;

/** No real file comes near this, and code that walks a value of a few thousand levels overflows the stack. */
const MOST_LEVELS = 200;
const TOO_DEEP = `The JSON is nested too deeply: it has more than ${MOST_LEVELS} levels of lists and objects.`;

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

function refuseBelow(value: object, levels: number): void {
  if (levels === 0) throw new InputError(TOO_DEEP);
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (const member of members) if (isNested(member)) refuseBelow(member, levels - 1);
}

/** Every parsed JSON value from outside passes through this before anything else reads it. */
export function checkDepth<T>(value: T): T {
  if (isNested(value)) refuseBelow(value, MOST_LEVELS);
  return value;
}

function* tokens(value: unknown, indent: string): Generator<string> {
  const list = Array.isArray(value);
  const oneLine = !isNested(value) || (list ? !value.some(isNested) : Object.keys(value).length === 0);
  if (oneLine) return yield JSON.stringify(value);
  let opening = list ? '[' : '{';
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined) continue;
    yield `${opening}\n${indent} ${list ? '' : `${JSON.stringify(key)}: `}`;
    yield* tokens(member, `${indent} `);
    opening = ',';
  }
  yield `${opening === ',' ? '' : opening}\n${indent}${list ? ']' : '}'}`;
}

/** JSON with one row of numbers a line, in pieces, since a large run is longer than a string can be. */
export function* jsonPieces(value: unknown): Generator<string> {
  let piece = '';
  for (const token of tokens(value, '')) {
    if (piece.length + token.length > PIECE_LENGTH) {
      yield piece;
      piece = '';
    }
    piece += token;
  }
  yield `${piece}\n`;
}

const CUT_OFF = 'before it is complete; the file was probably cut off while it was saved or copied.';

/** Engines word their syntax errors differently, and not all give a line, so a second parser finds the place. */
export function syntaxError(text: string, firstLine = 1): InputError {
  const end = text.trimEnd().length;
  let message = TOO_DEEP;
  const onError: JSONVisitor['onError'] = (code, offset, length, line, column) => {
    const words = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const cutOff = offset >= end || (offset + length >= end && !/[\]}]/.test(text[end - 1]));
    const place = `line ${firstLine + line}, column ${column + 1}`;
    message = cutOff
      ? `The JSON stops at ${place}, ${CUT_OFF}`
      : `The JSON is broken at ${place}, near ${quote(text.slice(offset, offset + length))}: ${words}.`;
    throw new InputError(message);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first error ends the visit, and so does a full stack.
  }
  return new InputError(message);
}

function parseInPieces(bytes: Uint8Array): unknown {
  const parser = new JSONParser({ paths: ['$'], stringBufferSize: PIECE_LENGTH });
  let result: unknown;
  parser.onValue = ({ value }) => (result = value);
  try {
    parser.write(bytes);
  } catch (error) {
    throw new InputError(`The file is not valid JSON: ${(error as Error).message}`);
  }
  if (!parser.isEnded) throw new InputError(`The JSON stops ${CUT_OFF}`);
  return result;
}

function parseWhole(bytes: Uint8Array): unknown {
  const text = decodeWhole(bytes);
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new InputError('The file is empty.');
    throw /^\s*[[{]/.test(text)
      ? syntaxError(text)
      : new InputError(`The file is not JSON: it starts with ${quote(/\S.*/.exec(text)?.[0])}, where "{" belongs.`);
  }
}

export const parseJson = (bytes: Uint8Array, wholeBytes = WHOLE_BYTES): unknown =>
  checkDepth(bytes.length > wholeBytes ? parseInPieces(bytes) : parseWhole(bytes));

/** What a file would give back: no `undefined`, and null for NaN and ±∞. */
export const throughJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** A file for the page to save. A blob a piece lets each piece's string go before the next is made. */
export const jsonBlob = (file: object): Blob =>
  new Blob(
    Array.from(jsonPieces(file), (piece) => new Blob([piece])),
    { type: 'application/json' },
  );
