/** Parses JSON as Python writes it. */
import { checkDepth, syntaxError } from '../../json.ts';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A string; or what `JSON.parse` would refuse (NaN, Infinity) or round (a long whole number). */
const FRAGILE = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity|(?<![\d.eE+-])-?\d{16,}(?![\d.eE]))/g;

function tryParse(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text.replace(FRAGILE, (match, bare?: string) => (bare ? `"${bare}"` : match))) };
  } catch {
    return undefined;
  }
}

/** Strict JSON in which every character keeps its place. */
const masked = (text: string): string =>
  text.replace(FRAGILE, (match, bare?: string) => (bare ? '0'.padEnd(bare.length) : match));

export function parseJsonLine(text: string, line: number): unknown {
  const parsed = tryParse(text);
  if (!parsed) throw syntaxError(masked(text), line);
  return checkDepth(parsed.value);
}

/** One document, or JSON Lines as a list of their values. Fragile numbers come back as strings. */
export function parseLooseJson(text: string): unknown {
  const whole = tryParse(text);
  if (whole) return checkDepth(whole.value);
  const lines = text.split(/\r\n?|\n/);
  if (!tryParse(lines.find((line) => line.trim() !== '') ?? '')) throw syntaxError(masked(text));
  return lines.flatMap((line, index) => (line.trim() === '' ? [] : [parseJsonLine(line, index + 1)]));
}
