import { expect, it } from 'vitest';
import { Random } from '../../../engine/numbers/random.ts';
import { forEachBatch } from '../dataset/batches.ts';
import { tableOf } from '../dataset/table.ts';
import { layoutOf } from '../roles/overrides.ts';
import { streamOf } from '../stream.ts';
import { parseCells } from './cells.ts';
import { isBlank, isComment } from './grid.ts';
import { PLAIN_STYLE } from './numbers.ts';
import { PlainRows, rowsIn } from './plain-rows.ts';
import { delimiterOf, splitterFor } from './separator.ts';
import { textGrid } from './text-grid.ts';

const pick = <T>(random: Random, items: readonly T[]) => items[random.below(items.length)];
const digits = (random: Random, count: number) => Array.from({ length: count }, () => random.below(10)).join('');
const bytesOf = (text: string) => new TextEncoder().encode(text);
const plainText = (text: string, separator = 'semicolon', width = 2, firstHeader?: string) =>
  PlainRows.of({ text: '', bytes: bytesOf(text) }, { separator, split: splitterFor(separator), width, firstHeader }, 1);
const plain = (cells: string[]) => plainText(cells.map((cell) => `x;${cell}\n`).join(''));

function expectAsNumber(cells: string[]) {
  for (let at = 0; at < cells.length; at += 2000) {
    const some = cells.slice(at, at + 2000);
    const { numbers } = plain(some).column(1, PLAIN_STYLE);
    expect(some.filter((cell, i) => !Object.is(numbers[i], Number(cell)))).toEqual([]);
  }
}

it('reads the hard cases as Number does', () => {
  const edges = `0 -0 -0.0 0.0e-999 0.1 0.3 1.0e23 8.5e22 9007199254740992.0 9007199254740993.0 9007199254740995.0
    9007199254740993.001 9007199254740992.999 9007199254740993.0000000000000000001 4503599627370496.5 4503599627370497.5
    0.9999999999999999999 0.99999999999999994 0.99999999999999995 1.8446744073709551615 1.8446744073709551616
    1.7976931348623157e308 1.7976931348623158e308 1.7976931348623159e308 1.0e308 1.0e309 1e+9999 1e-9999 1e+4294967297
    2.2250738585072014e-308 2.2250738585072011e-308 2.2250738585072012e-308 4.9e-324 2.4703282292062327e-324
    2.4703282292062328e-324 9.999999999999999999e-308 0.000000000000000000000000000001234567890123456789`;
  expectAsNumber(edges.split(/\s+/));
  expectAsNumber(Array.from({ length: 700 }, (_, i) => [`1.0e${i - 350}`, `9.999999999999999999e${i - 350}`]).flat());
});

it('reads doubles of every size, in every notation, as Number does', () => {
  const random = new Random(1);
  const cells = Array.from({ length: 15_000 }, () => {
    const [value] = new Float64Array(Uint32Array.of(random.bits(), random.bits()).buffer);
    const usual = (random.next() - 0.5) * 10 ** (random.below(16) - 8);
    const written = `${1 + random.below(9)}.${digits(random, 1 + random.below(24))}E${random.below(660) - 330}`;
    const any = Number.isFinite(value) ? [String(value), value.toExponential(random.below(21))] : [];
    return [...any, String(usual), usual.toFixed(random.below(25)), written];
  });
  expectAsNumber(cells.flat());
});

it('rounds as Number does at and beside the middle between two doubles', () => {
  const random = new Random(2);
  const cells = Array.from({ length: 4000 }, (_, i) => {
    const odd = (1n << 53n) | (BigInt(random.bits() >>> 11) << 32n) | BigInt(random.bits() >>> 0) | 1n;
    // Every other one has so few digits that it lies exactly in the middle.
    const twos = i % 2 ? random.below(12) - 3 : random.below(2040) - 1072;
    const exact = String(twos < 0 ? odd * 5n ** BigInt(-twos) : odd << BigInt(twos));
    return [17, 18, 19].flatMap((length) =>
      [-1n, 0n, 1n].map((step) => {
        const near = String(BigInt(exact.padEnd(length, '0').slice(0, length)) + step);
        return `${near[0]}.${near.slice(1)}e${exact.length - 1 + Math.min(twos, 0) + near.length - length}`;
      }),
    );
  });
  expectAsNumber(cells.flat());
});

it.each(['point', 'comma'])('keeps the same spellings as the general reader, with a decimal %s', (decimal) => {
  const random = new Random(3);
  const parts = [
    '',
    '',
    ' ',
    '-',
    '+',
    '.',
    '.',
    ',',
    ',',
    '0',
    '0',
    '00',
    '1',
    '25',
    '123',
    '12345678',
    'e',
    'E',
    'd',
  ];
  const cells = Array.from({ length: 10_000 }, () =>
    Array.from({ length: 1 + random.below(6) }, () => pick(random, parts)).join(''),
  );
  const style = { decimal, grouping: true };
  const rows = cells.map((cell) => ({ cells: [cell] }));
  expect(plain(cells).column(1, style)).toEqual(parseCells(rows, 0, style));
});

it('reads rows whose memory another text has taken since', () => {
  const [first, second] = [plain(['1.5', '2.5']), plain(['7'])];
  expect([...first.column(1, PLAIN_STYLE).numbers]).toEqual([1.5, 2.5]);
  expect([second.at(0).cells, first.at(1).cells]).toEqual([
    ['x', '7'],
    ['x', '2.5'],
  ]);
});

it('takes quotes, CRLF, empty cells and any script as plain', () => {
  const rows = plainText('"a, ""b""",1.5\r\n東京,"2.50"\r\n,3\r\nO\'Neil,\r\n', 'comma', 2, 'name');
  expect(rows.column(0, PLAIN_STYLE).texts).toEqual(['a, "b"', '東京', '', "O'Neil"]);
  expect([...rows.column(1, PLAIN_STYLE).numbers]).toEqual([1.5, 2.5, 3, NaN]);
  expect(rows.at(0).cells).toEqual(['a, "b"', '1.5']);
});

it('takes aligned columns as plain', () => {
  const rows = plainText('  1.5   -2 \r\n\t30\tx\n', 'space');
  expect([...rows.column(0, PLAIN_STYLE).numbers, ...rows.column(1, PLAIN_STYLE).texts]).toEqual([1.5, 30, '', 'x']);
  expect(rows.at(1).cells).toEqual(['30', 'x']);
});

it.each(['comma', 'tab', 'space'])('takes no line that the general reader reads otherwise, with %s', (separator) => {
  const random = new Random(4);
  const delimiter = delimiterOf(separator);
  const parts = ['"', '""', delimiter, ...` '=#%\t\r\né\u00a0\u3000\u2028\ufeff😀`];
  const part = () => pick(random, random.coin() ? parts : ['a', '1', '2.50']);
  const word = () => Array.from({ length: random.below(4) }, part).join('');
  const cell = () => (random.below(3) === 0 ? `"${word()}"` : word());
  let taken = 0;
  for (let trial = 0; trial < 4000; trial++) {
    // The first line moves the second across the kernel's steps of 64 bytes.
    const text = `${'x'.repeat(1 + random.below(64))}${delimiter}1\n${cell()}${delimiter}${cell()}\n`;
    const rows = plainText(text, separator, 2, 'a');
    if (!rows) continue;
    taken++;
    const lines = text.split(/\r\n?|\n/).slice(0, -1);
    const general = lines.map((line) => ({ cells: splitterFor(separator)(line) }));
    const skipped = general.some(({ cells }, i) => isBlank(cells) || isComment(lines[i]) || cells[0] === 'a');
    expect([text, skipped, rows.rows().map(({ cells }) => ({ cells }))]).toEqual([text, false, general]);
    for (const column of [0, 1])
      expect(rows.column(column, PLAIN_STYLE), text).toEqual(parseCells(general, column, PLAIN_STYLE));
  }
  expect(taken).toBeGreaterThan(100);
});

const ODD_CELLS = [
  '',
  ' ',
  ' 1.5',
  '1.50 ',
  'nan',
  '-inf',
  '007',
  '+1',
  '.5',
  '12e3',
  'failed',
  '#N/A',
  '#',
  "'=1",
  '"1.5"',
  '−2',
  '\u00a01',
  '1234567890123456789',
  '1\t',
  '\0',
];
const FAULTS = ['word', '"open', '1,2;3|4\t5 6', '1\r2'];

/** An ordinary start, on which the guesses rest, and then rows with something odd now and then. */
function messyFile(random: Random) {
  const delimiter = pick(random, [',', ',', ';', '\t', '|', ' ']);
  const mark = delimiter === ';' && random.coin() ? ',' : '.';
  const [named, labelled, faulty] = [random.below(4) > 0, random.coin(), random.below(3) === 0];
  const unit = delimiter !== ' ' && random.below(6) === 0 ? ' kg' : '';
  // As R and spreadsheets write them: no quotes, quotes on the first cell, or on all.
  const quoted = delimiter === ' ' ? 0 : pick(random, [0, 0, 1, 3]);
  const aligned = delimiter === ' ' && random.coin() ? 12 : 0;
  const dress = (cells: string[]) => cells.map((cell, i) => (i < quoted ? `"${cell}"` : cell.padStart(aligned)));
  const label = pick(random, quoted ? ['n', `a${delimiter} ""é"" `] : ['n', "l'Ø", '東']);
  const header = dress([labelled ? 'name' : 'generation', 'f1', 'f2']).join(delimiter);
  const number = () => (100 * random.next()).toFixed(pick(random, [1, 2, 6, 15])).replace('.', mark);
  const cellsOf = (row: number) => dress([labelled ? label + row : String(row >> 4), number(), number() + unit]);
  const lines = named ? [header] : [];
  for (let row = 0; row < 1500; row++) {
    const cells = cellsOf(row);
    const line = cells.join(delimiter);
    const kind = row < 1010 ? -1 : random.below(80);
    if (kind === 0)
      cells[random.below(3)] = pick(
        random,
        ODD_CELLS.filter((cell) => faulty || (/^[^\0#' \t]+$/.test(cell) && !unit)),
      );
    if (kind === 1 && faulty && random.below(4) === 0) cells[random.below(3)] = pick(random, FAULTS);
    if (kind === 2) {
      const marked = ['#', '%', '//', '```', ' #', ' '].map((start) => start + line);
      const others = ['', delimiter.repeat(2), line + delimiter, `${line}\r`, ...(named ? [header] : [])];
      lines.push(pick(random, [...marked, ...others]));
    }
    if (kind === 3 && labelled) cells[0] = pick(random, ['Mean', 'max', 'name', 'é', '"two\nlines"']);
    lines.push(cells.join(delimiter));
  }
  if (labelled && random.coin())
    lines.push(...['Min', 'Max'].map((label) => cellsOf(0).with(0, label).join(delimiter)));
  const end = pick(random, ['\n', '\n', '\r\n']);
  return lines.join(end) + pick(random, [end, '', `${end}\x1a`]);
}

/** All that comes of a text, block by block, up to a refusal. */
async function outcomeOf(text: string, pieceLength: number, shortCut: boolean) {
  async function* pieces() {
    for (let at = 0; at < text.length; at += pieceLength) {
      const piece = text.slice(at, at + pieceLength);
      const [start, end] = [piece.indexOf('\n') + 1, piece.lastIndexOf('\n') + 1];
      // Every other piece comes as a long block does.
      if (!shortCut || start === end || (at / pieceLength) % 2) yield piece;
      else yield { text: piece.slice(0, start), bytes: bytesOf(piece.slice(start, end)), tail: piece.slice(end) };
    }
  }
  const outcome = { notes: [], seen: [], end: undefined };
  let plainBlocks = 0;
  try {
    const grid = await textGrid(pieces(), {}, outcome.notes);
    const stream = await streamOf(shortCut ? grid : { ...grid, remainder: undefined }, {}, outcome.notes);
    async function* blocks() {
      for await (const block of stream.blocks) {
        if (block instanceof PlainRows) plainBlocks++;
        const { cells, lines, sets, summaries } = tableOf(stream, block);
        outcome.seen.push(
          JSON.stringify([rowsIn(block), cells.map((column) => Object.entries(column).sort()), lines, sets, summaries]),
        );
        yield block;
      }
    }
    const layout = layoutOf(stream.shape, {});
    outcome.end = await forEachBatch({ ...stream, blocks: blocks() }, layout, undefined, ({ rows, points, cellsAt }) =>
      outcome.seen.push(String([rows, points.data, Array.from(rows, (_, i) => cellsAt(i))])),
    );
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    outcome.end = error.message;
  }
  return { outcome, plainBlocks };
}

it('gives the rows, notes and refusals of the general path on messy files', async () => {
  const files = 30;
  const counts = { plain: 0, refused: 0 };
  for (let seed = 1; seed <= files; seed++) {
    const random = new Random(seed);
    const [text, pieceLength] = [messyFile(random), 40 + random.below(400)];
    const [fast, general] = [await outcomeOf(text, pieceLength, true), await outcomeOf(text, pieceLength, false)];
    expect(fast.outcome, `seed ${seed}`).toEqual(general.outcome);
    counts.plain += fast.plainBlocks;
    counts.refused += Number(typeof general.outcome.end === 'string');
  }
  expect(counts.plain).toBeGreaterThan(10 * files);
  expect(counts.refused).toBeGreaterThan(0);
  expect(counts.refused).toBeLessThan(0.7 * files);
});
