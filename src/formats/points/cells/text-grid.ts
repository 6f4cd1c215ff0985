/** Lines of delimited text. */
import { InputError } from '../../../engine/messages/errors.ts';
import { peek } from '../bytes/chunks.ts';
import { LineSplitter, shortTexts, textOf, type Lines, type Piece } from '../bytes/decode.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { Separator, SyntaxOptions } from '../options.ts';
import { isBlank, isComment, SAMPLE, type Entry, type Grid, type ShortCut } from './grid.ts';
import { findMarkdown, markdownGrid } from './markdown.ts';
import { detectSeparator, SEPARATOR_NAMES, splitterFor } from './separator.ts';

export const LINES_IN_A_CELL = 1000;

interface EntryReader {
  read(lines: readonly string[]): Entry[];
  /** Gives `shortCut` the next lines, unless they must be read one by one. */
  offer<Taken extends { length: number }>(lines: Lines, shortCut: ShortCut<Taken>): Taken | undefined;
  finish(): void;
}

function entryReader(separator: Separator, skip: number): EntryReader {
  const split = splitterFor(separator);
  let line = 0;
  /** A row whose quoted cell runs on over line breaks. */
  let open: { text: string; line: number } | undefined;
  const unclosed = (start: number): InputError =>
    new InputError(`Line ${start}: a quotation mark opens a cell that is never closed.`);

  function read(lines: readonly string[]): Entry[] {
    const entries: Entry[] = [];
    for (const text of lines) {
      if (++line <= skip) continue;
      if (open) {
        open.text += `\n${text}`;
        if (open.text.length > FILE_LIMITS.lineLength || line - open.line > LINES_IN_A_CELL) throw unclosed(open.line);
        const cells = text.includes('"') ? split(open.text) : undefined;
        if (!cells) continue;
        entries.push({ cells, line: open.line });
        open = undefined;
      } else if (isComment(text)) {
        entries.push({ cells: [], line, comment: text.trimStart() });
      } else {
        const cells = split(text);
        if (cells) entries.push({ cells: isBlank(cells) ? [] : cells, line });
        else open = { text, line };
      }
    }
    return entries;
  }

  return {
    read,
    offer(lines, shortCut) {
      const taken = open || line < skip ? undefined : shortCut(lines, line + 1);
      line += taken?.length ?? 0;
      return taken;
    },
    finish() {
      if (open) throw unclosed(open.line);
    },
  };
}

export async function textGrid(texts: AsyncIterable<Piece>, options: SyntaxOptions, notes: string[]): Promise<Grid> {
  const { skip = 0 } = options;
  let lines = 0;
  let rows = 0;
  let characters = 0;
  const splitter = new LineSplitter();
  // Both `linePieces` and `remainder` draw on it, so neither may close it.
  const source = texts[Symbol.asyncIterator]();
  let handedOver = false;
  async function* linePieces(): AsyncGenerator<string[]> {
    while (!handedOver) {
      const next = await source.next();
      yield next.done ? splitter.finish() : splitter.split(textOf(next.value));
      if (next.done) return;
    }
  }
  const { head, all } = await peek(linePieces(), (piece) => {
    for (const text of piece) {
      if (++lines <= skip || isComment(text) || text === '') continue;
      rows++;
      characters += text.length;
    }
    return rows >= SAMPLE.rows || lines >= SAMPLE.lines || (rows > 2 && characters > FILE_LIMITS.lineLength);
  });
  const start = head.flat().slice(skip);
  const table = (options.separator ?? 'bar') === 'bar' ? findMarkdown(start) : undefined;
  if (table) return markdownGrid(all, skip, table, notes);
  const separator = options.separator ?? detectSeparator(start);
  notes.push(`Cells are separated by ${SEPARATOR_NAMES[separator]}.`);

  const reader = entryReader(separator, skip);
  async function* entries(): AsyncGenerator<Entry[]> {
    for await (const piece of all) yield reader.read(piece);
    if (!handedOver) reader.finish();
  }
  async function* rest<Taken extends { length: number }>(shortCut: ShortCut<Taken>): AsyncGenerator<Entry[] | Taken> {
    const offer = (piece: Piece): Taken | undefined => splitter.offer(piece, (lines) => reader.offer(lines, shortCut));
    for (let next = await source.next(); !next.done; next = await source.next()) {
      const whole = typeof next.value === 'string' ? undefined : offer(next.value);
      if (whole) yield whole;
      // An odd line slows only the short text that it is in.
      else for (const text of shortTexts(next.value)) yield offer(text) ?? reader.read(splitter.split(text));
    }
    yield reader.read(splitter.finish());
    reader.finish();
  }
  const remainder: Grid['remainder'] = (shortCut) => {
    handedOver = true;
    return rest(shortCut);
  };
  return { entries: entries(), remainder, unit: 'Line', separator };
}
