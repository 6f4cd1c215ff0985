/** Between a text field and a spec. What is no number stays text, so that the engine refuses it in its own words. */
import type { Field } from '../../engine/descriptors/fields.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^\d{1,3}([, _]\d{3})+$/;
/** As the page prints a large number. */
const THOUSANDS = /^[+−-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

function parseNumber(text: string): number | string {
  const plain = (THOUSANDS.test(text) ? text.replaceAll(',', '') : text).replaceAll('−', '-');
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

/** "20,000 82" is two numbers, and so is "100,200": a comma groups digits only where something else parts the list. */
function itemsOf(list: string): string[] {
  const words = list.split(/,?[\s;]+/).filter((word) => word !== '');
  const isOne = (word: string): boolean => THOUSANDS.test(word) && (words.length > 1 || word.includes(',0'));
  return words.flatMap((word) => (isOne(word) ? word : (word.match(/[^,]+/g) ?? [])));
}

export function parseValue(kind: Field['kind'], input: string): unknown {
  const text = input.trim();
  if (text === '') return undefined;
  if (kind === 'integer' && GROUPED.test(text)) return Number(text.replace(/\D/g, ''));
  if (kind !== 'point' && kind !== 'per-objective') return parseNumber(text);
  const values = itemsOf(text.replace(/^[[(]|[\])]$/g, '')).map(parseNumber);
  return kind === 'per-objective' && values.length === 1 ? values[0] : values;
}

export const textOf = (value: unknown): string => (value === undefined ? '' : [value].flat().join(', '));

/** A default as a placeholder shows it: rounded, and said once if it is the same for every objective. */
export function hintOf(value: unknown): string {
  const texts = [value].flat().map((item) => {
    return typeof item === 'number' && !Number.isInteger(item) ? String(Number(item.toPrecision(3))) : String(item);
  });
  return new Set(texts).size === 1 ? texts[0] : texts.join(', ');
}

/** `holder` with `name` set, or left out where `value` is undefined. */
export function withValue<T extends object>(holder: T, name: string, value: unknown): T {
  const entries = Object.entries({ ...holder, [name]: value }).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries) as T;
}

export const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
