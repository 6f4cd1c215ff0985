/**
 * The short cut through a long text. A piece whose lines are all plain is never cut into rows and cells: WebAssembly reads
 * the wanted columns from its bytes. A plain line has a cell for every column, no control character, and quotes only
 * around whole cells; and it cannot be blank, a comment or the header again.
 */
import { Kernel } from '../../../engine/wasm/kernel.ts';
import { PLAIN_LINES_MODULE } from '../../../engine/wasm/plain-lines.generated.ts';
import { unescapeFormula } from '../../csv.ts';
import { BLOCK_BYTES, LONG_BLOCK_BYTES } from '../bytes/chunks.ts';
import { fromUtf8, type Lines } from '../bytes/decode.ts';
import type { Separator } from '../options.ts';
import { parseCells, type Cells } from './cells.ts';
import type { Row } from './grid.ts';
import { delimiterOf, type Splitter } from './separator.ts';
import type { ColumnStyle } from './units.ts';

interface Functions {
  findCells(
    text: number,
    end: number,
    delimiter: number,
    width: number,
    name: number,
    nameEnd: number,
    starts: number,
    lines: number,
  ): number;
  readColumn(
    starts: number,
    width: number,
    count: number,
    mark: number,
    numbers: number,
    decimals: number,
    words: number,
    places: number,
  ): number;
  endOfWords(): number;
}

const [LEAST_POWER, GREATEST_POWER] = [-326, 308];

/** A block of the file, with the start of its first line from those before. */
const MOST_BYTES = LONG_BLOCK_BYTES + 4 * BLOCK_BYTES;
/** The kernel writes this far past the text and past its starts. */
const PADDING = 64;
// The memory, in bytes. A plain line has at least three. While the cells are being found, `NUMBERS` takes the lines' starts
// and `WORDS` the header's first name.
const TEXT = 0x2000;
const STARTS = TEXT + MOST_BYTES + PADDING;
const NUMBERS = STARTS + 4 * MOST_BYTES + PADDING;
const DECIMALS = NUMBERS + 3 * MOST_BYTES;
const WORDS = DECIMALS + MOST_BYTES / 2;
const PLACES = WORDS + MOST_BYTES;
const END = PLACES + 1.5 * MOST_BYTES;

const kernel = new Kernel<Functions>(PLAIN_LINES_MODULE, 0x120);
const encoder = new TextEncoder();

/** The leading 64 bits of each power of ten, rounded down. */
function leadingBits(): bigint[] {
  const bits: bigint[] = [];
  for (let power = 0, whole = 1n; power <= -LEAST_POWER; power++, whole *= 10n) {
    const length = BigInt(Math.floor(power * Math.log2(10)) + 1);
    if (power <= GREATEST_POWER) bits.push((whole << 64n) >> length);
    if (power > 0) bits.unshift((1n << (63n + length)) / whole);
  }
  return bits;
}

let started: Uint8Array | undefined;

function start(): Uint8Array {
  const { buffer } = kernel.numbers(END / 8);
  new BigUint64Array(buffer).set(leadingBits());
  return new Uint8Array(buffer);
}

/** What the start of a file says of its lines. */
interface LineShape {
  separator: Separator;
  split: Splitter;
  width: number;
  firstHeader?: string;
}

/** Rows on consecutive lines of one set. */
export class PlainRows {
  /** Whose text is in the memory, which all files share. */
  private static scanned?: PlainRows;

  readonly length: number;
  set = 1;
  /** Where each line starts, and the last one ends, counted through `head` and then `body`. */
  private readonly lineStarts: Int32Array;

  private constructor(
    private readonly memory: Uint8Array,
    private readonly head: Uint8Array,
    private readonly body: Uint8Array,
    private readonly shape: LineShape,
    readonly firstLine: number,
  ) {
    this.length = this.scan();
    this.lineStarts = new Int32Array(memory.buffer, NUMBERS, this.length + 1).slice();
  }

  /** Undefined unless all lines are plain, and where WebAssembly is refused; the general path needs none. */
  static of({ text, bytes }: Lines, shape: LineShape, firstLine: number): PlainRows | undefined {
    if (shape.width < 2 || 3 * (shape.firstHeader?.length ?? 0) > MOST_BYTES || !kernel.isAllowed()) return undefined;
    const head = encoder.encode(text);
    if (head.length + bytes.length > MOST_BYTES) return undefined;
    const rows = new PlainRows((started ??= start()), head, bytes, shape, firstLine);
    return rows.length > 0 ? rows : undefined;
  }

  private scan(): number {
    const { memory, head, body } = this;
    const { separator, width, firstHeader } = this.shape;
    PlainRows.scanned = this;
    memory.set(head, TEXT);
    memory.set(body, TEXT + head.length);
    const end = TEXT + head.length + body.length;
    const name = firstHeader === undefined ? 0 : WORDS;
    const { written } = encoder.encodeInto(firstHeader ?? '', memory.subarray(WORDS));
    const delimiter = delimiterOf(separator).charCodeAt(0);
    return kernel.functions.findCells(TEXT, end, delimiter, width, name, name + written, STARTS, NUMBERS);
  }

  private rowOf(line: string, index: number): Row {
    const cells = this.shape.split(line.endsWith('\r') ? line.slice(0, -1) : line) ?? [];
    return { cells, line: this.firstLine + index, set: this.set };
  }

  at(index: number): Row {
    const { head, body, lineStarts } = this;
    const [bytes, offset] = lineStarts[index] < head.length ? [head, 0] : [body, head.length];
    return this.rowOf(fromUtf8(bytes.subarray(lineStarts[index] - offset, lineStarts[index + 1] - offset - 1)), index);
  }

  rows(): Row[] {
    const lines = (fromUtf8(this.head) + fromUtf8(this.body)).split('\n', this.length);
    return lines.map((line, index) => this.rowOf(line, index));
  }

  /** As `parseCells`, which gets the cells that are no ordinary numbers. */
  column(column: number, style: ColumnStyle): Cells {
    const { memory, length } = this;
    const { functions } = kernel;
    if (PlainRows.scanned !== this) this.scan();
    const mark = style.unit ? 0 : (style.decimal === 'point' ? '.' : ',').charCodeAt(0);
    const first = STARTS + 4 * column;
    const hasDecimals = functions.readColumn(first, this.shape.width, length, mark, NUMBERS, DECIMALS, WORDS, PLACES);
    const cells: Cells = { numbers: new Float64Array(memory.buffer, NUMBERS, length).slice() };
    if (hasDecimals) cells.decimals = memory.slice(DECIMALS, DECIMALS + length);
    if (functions.endOfWords() === WORDS) return cells;

    const text = fromUtf8(memory.subarray(WORDS, functions.endOfWords() - 1));
    const words = text.includes("'") ? text.split('\n').map(unescapeFormula) : text.split('\n');
    const alone = words.map((word) => ({ cells: [word] }));
    if (words.length === length) return parseCells(alone, 0, style);
    scatter(parseCells(alone, 0, style), new Int32Array(memory.buffer, PLACES, words.length), cells);
    return cells;
  }
}

function scatter({ numbers, decimals, texts }: Cells, places: Int32Array, into: Cells): void {
  const { length } = into.numbers;
  places.forEach((place, i) => {
    into.numbers[place] = numbers[i];
    if (decimals) (into.decimals ??= new Uint8Array(length))[place] = decimals[i];
    if (texts) (into.texts ??= new Array<string>(length).fill(''))[place] = texts[i];
  });
}

/** Some rows of a stream. */
export type Block = Row[] | PlainRows;

export const rowsIn = (block: Block): Row[] => (block instanceof PlainRows ? block.rows() : block);
