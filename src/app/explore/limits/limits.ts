/** A list of limits, read and changed a column at a time. They are the command's conditions, so both give the same rows. */
import { formatCount, listOf } from '../../../engine/messages/text.ts';
import type { Limit } from '../../../formats/decision.ts';
import type { Column } from '../../../workers/explore/protocol.ts';

export type Bounds = [least?: number, most?: number];

export const limitsOn = (limits: readonly Limit[], { key }: Column): Limit[] =>
  limits.filter(({ column }) => column === key);

export const isLimited = (limits: readonly Limit[], column: Column): boolean => limitsOn(limits, column).length > 0;

export const without = (limits: readonly Limit[], { key }: Column): Limit[] =>
  limits.filter(({ column }) => column !== key);

export function boundsOf(limits: readonly Limit[], column: Column): Bounds {
  const [least, most] = ['>=', '<='].map((wanted) =>
    limitsOn(limits, column).find(({ relation }) => relation === wanted),
  );
  return [least?.value, most?.value] as Bounds;
}

export function withBounds(limits: readonly Limit[], column: Column, bounds: Bounds): Limit[] {
  const own = (['>=', '<='] as const).flatMap((relation, end) => {
    const value = bounds[end];
    return value === undefined ? [] : { column: column.key, relation, value };
  });
  return [...without(limits, column), ...own];
}

/** For each of a column's labels, whether it passes. */
export function ticksOf(limits: readonly Limit[], column: Column): boolean[] {
  const [only, except] = ['=', '!='].map(
    (wanted) =>
      new Set(limitsOn(limits, column).flatMap(({ relation, value }) => (relation === wanted ? [value] : []))),
  );
  return (column.labels ?? []).map((label) => (only.size === 0 || only.has(label)) && !except.has(label));
}

/** Names those that pass or those that do not, whichever are fewer. */
export function withTicks(limits: readonly Limit[], column: Column, ticks: readonly boolean[]): Limit[] {
  const [kept, dropped] = [true, false].map((wanted) => (column.labels ?? []).filter((_, i) => ticks[i] === wanted));
  const relation = kept.length > 0 && kept.length <= dropped.length ? '=' : '!=';
  const own = (relation === '=' ? kept : dropped).map((value): Limit => ({ column: column.key, relation, value }));
  return [...without(limits, column), ...own];
}

/** The least change to a column's limits that lets `value` pass. */
export function admitting(limits: readonly Limit[], column: Column, value: number): Limit[] {
  if (column.labels) return withTicks(limits, column, ticksOf(limits, column).with(value, true));
  if (Number.isNaN(value)) return without(limits, column);
  const [least, most] = boundsOf(limits, column);
  return withBounds(limits, column, [
    least === undefined ? least : Math.min(least, value),
    most === undefined ? most : Math.max(most, value),
  ]);
}

/** Stored limits may be of a column that is gone, or that now holds another kind of value. */
export const fitting = (limits: readonly Limit[], columns: readonly Column[]): Limit[] =>
  limits.filter(({ column: key, relation, value }) => {
    const column = columns.find((own) => own.key === key);
    const isBound = relation === '<=' || relation === '>=';
    return column?.labels ? !isBound && typeof value === 'string' : column && isBound && typeof value === 'number';
  });

export const labelText = (label: string): string => label || '(empty)';

/** With all its digits, since it decides what passes. */
export function boundText(value: number): string {
  const size = Math.abs(value);
  return (size > 0 && (size < 1e-5 || size >= 1e15) ? String(value) : formatCount(value)).replace(/^-/, '−');
}

/** A value that fails its column's limits, with as many digits as it takes to see that. */
export function failingText(limits: readonly Limit[], column: Column, value: number): string {
  if (column.labels) return labelText(column.labels[value]);
  if (Number.isNaN(value)) return 'no value';
  const [least = -Infinity, most = Infinity] = boundsOf(limits, column);
  const roundings = Array.from({ length: 11 }, (_, i) => Number(value.toPrecision(6 + i)));
  const shown = roundings.find((rounded) => rounded < least || rounded > most);
  return boundText(shown === undefined || Number.isSafeInteger(value) ? value : shown);
}

const NAMED_LABELS = 6;

/** "Cost ≤ 20,000". Undefined for a column without limits. */
export function limitText(limits: readonly Limit[], column: Column): string | undefined {
  const own = limitsOn(limits, column);
  if (own.length === 0) return undefined;
  if (column.labels) {
    const all = own.map(({ value }) => labelText(String(value)));
    const named = all.length > NAMED_LABELS ? [...all.slice(0, 3), `${formatCount(all.length - 3)} more`] : all;
    return `${column.name} is ${own[0].relation === '=' ? '' : 'not '}${listOf(named, 'or')}`;
  }
  const [least, most] = boundsOf(limits, column).map((bound) => (bound === undefined ? bound : boundText(bound)));
  if (least && most) return `${least} ≤ ${column.name} ≤ ${most}`;
  return `${column.name} ${least ? `≥ ${least}` : `≤ ${most}`}`;
}

export const limitTexts = (limits: readonly Limit[], columns: readonly Column[]): string[] =>
  columns.flatMap((column) => limitText(limits, column) ?? []);
