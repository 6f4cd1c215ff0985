import { expect, it } from 'vitest';
import { jsonPieces, parseJson } from './json.ts';
import { joined } from './testing/files.ts';

const VALUE = {
  name: 'é €',
  rows: [
    [1, 2.5],
    [null, -3],
  ],
  none: {},
  empty: [],
  nested: [{ a: true }],
};
const TEXT = JSON.stringify(VALUE);

it('writes JSON with one row a line', () => {
  const text = joined(jsonPieces({ ...VALUE, absent: undefined }));
  expect(JSON.parse(text)).toEqual(VALUE);
  expect(text).toContain('\n  [1,2.5],\n');
});

it.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('reads %s', (_, bytes) => {
  expect(parseJson(bytes)).toEqual(VALUE);
});

it('parses a file that is too long for one string in pieces', () => {
  expect(parseJson(Buffer.from(TEXT), 10)).toEqual(VALUE);
  expect(() => parseJson(Buffer.from(TEXT.slice(0, 30)), 10)).toThrow('cut off');
});

it.each([
  ['', 'The file is empty'],
  ['a,b\n1,2', 'not JSON'],
  ['{\n "a": 1,\n "b" 2\n}', 'line 3, column 6'],
  ['{"a": [1, 2', 'cut off'],
])('explains %j', (text, message) => {
  expect(() => parseJson(Buffer.from(text))).toThrow(message);
});

it.each([
  ['lists', '[', ']'],
  ['objects', '{"a":', '}'],
])('refuses %s that are nested more than 200 deep, whole, in pieces or cut off', (_, open, close) => {
  const nested = (levels: number) => Buffer.from(`${open.repeat(levels)}1${close.repeat(levels)}`);
  expect(JSON.stringify(parseJson(nested(200)))).toBe(String(nested(200)));
  for (const levels of [201, 50_000]) {
    expect(() => parseJson(nested(levels))).toThrow('more than 200 levels');
    expect(() => parseJson(nested(levels), 10)).toThrow('more than 200 levels');
  }
  expect(() => parseJson(Buffer.from(open.repeat(50_000)))).toThrow('more than 200 levels');
});
