/** A JSON list of rows or of objects. */
import { InputError } from '../../../engine/messages/errors.ts';
import { listOf, quote } from '../../../engine/messages/text.ts';
import { inPieces } from '../bytes/chunks.ts';
import { askDialects } from '../dialects/registry.ts';
import { checkColumns, checkDocumentSize } from '../limits.ts';
import { isComment, type Grid } from './grid.ts';
import { isObject, parseLooseJson, type JsonObject } from './json.ts';

/** Lines keep their numbers. No line of JSON starts as a comment does. */
const withoutComments = (text: string): string =>
  text.replace(/^[ \t]*[#%/`].*/gm, (line) => (isComment(line) ? '' : line));

/** A title or a header may start with a bracket too: "[kg],[s]". */
export const looksLikeJson = (start: string): boolean =>
  /^\s*(?:\{\s*["'}]|\[\s*(?:[[{\]]|(?:"[^"]*"|[\d.eE+-]+)\s*,))/.test(withoutComments(start));

function refuseOwnFile(format: unknown): void {
  if (format !== 'pareto-lab/run') return;
  throw new InputError(
    "The file is a run file of this lab, not a file of points. Import it on the lab's Runs screen, " +
      'or export its evaluations or an archive as CSV and give that.',
  );
}

/** Lists under these keys become the numbered columns that a header would have. */
const PREFIXES = new Map([
  ...['objectives', 'values', 'f'].map((key) => [key, 'f'] as const),
  ...['variables', 'x'].map((key) => [key, 'x'] as const),
  ...['constraints', 'g'].map((key) => [key, 'g'] as const),
]);

const cellText = (value: unknown): string =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

function flatten(item: JsonObject): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [key, value] of Object.entries(item)) {
    const prefix = PREFIXES.get(key.toLowerCase());
    if (prefix && Array.isArray(value)) value.forEach((inner, i) => cells.set(prefix + (i + 1), cellText(inner)));
    else if (isObject(value)) Object.entries(value).forEach(([name, v]) => cells.set(`${key}_${name}`, cellText(v)));
    else if (!prefix || value !== null) cells.set(key, cellText(value));
  }
  return cells;
}

function itemsOf(document: unknown): unknown[] {
  if (Array.isArray(document)) return document;
  const object = isObject(document) ? document : {};
  refuseOwnFile(object.format);
  const keys = Object.keys(object).filter((key) => {
    const value = object[key];
    return Array.isArray(value) && typeof value[0] === 'object';
  });
  const key = keys.length === 1 ? keys[0] : undefined;
  if (key !== undefined) return object[key] as unknown[];
  const found = keys.length > 1 ? `; this one has several, ${listOf(keys.slice(0, 5).map(quote), 'and')}` : '';
  throw new InputError(`The JSON must be one list of rows, as in [[1, 2], [2, 1]], or of objects${found}.`);
}

export async function jsonGrid(texts: AsyncIterable<string>, notes: string[]): Promise<Grid> {
  let text = '';
  for await (const piece of texts) {
    if (text === '') refuseOwnFile(/^\s*\{\s*"format"\s*:\s*"([^"]*)"/.exec(piece)?.[1]);
    text += piece;
    checkDocumentSize(text.length, 'JSON');
  }
  const document = parseLooseJson(withoutComments(text));
  const items = itemsOf(document);
  const objects = isObject(items[0]);
  const odd = items.findIndex((item) => (objects ? !isObject(item) : !Array.isArray(item)));
  if (odd >= 0) {
    const expected = objects ? 'an object, as the first is' : "a list of one solution's values";
    throw new InputError(`Item ${odd + 1} of the JSON must be ${expected}, not ${quote(items[odd])}.`);
  }
  notes.push(`The file is a JSON list of ${objects ? 'objects' : 'rows'}.`);
  if (!objects) {
    const rows = items as unknown[][];
    return { entries: inPieces(rows.length, (i) => ({ cells: rows[i].map(cellText), line: i + 1 })), unit: 'Item' };
  }

  const keys = new Set<string>();
  for (const item of items as JsonObject[]) {
    for (const key of flatten(item).keys()) keys.add(key);
    checkColumns(keys.size);
  }
  const names = [...keys];
  const entries = inPieces(items.length, (i) => {
    const cells = flatten(items[i] as JsonObject);
    return { cells: names.map((name) => cells.get(name) ?? ''), line: i + 1 };
  });
  return { entries, unit: 'Item', names, maximize: askDialects((dialect) => dialect.maximised?.(document)) };
}
