/** A design's values and standing, in words. */
import { formatCount, formatInColumn, listOf, plural } from '../../../engine/messages/text.ts';
import { FRONT, OUTSIDE, TIED, type Column, type Judged, type Outline } from '../../../workers/explore/protocol.ts';

export function valueText({ labels, decimals }: Column, value: number): string {
  if (labels) return labels[value] || '–';
  return Number.isNaN(value) ? '–' : formatInColumn(value, decimals);
}

/** For where there is room for seven characters. */
export function briefText(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e6);
  const plain = formatCount(size >= 1000 ? Math.round(value) : Number(value.toPrecision(size < 0.1 ? 2 : 4)));
  return (isPlain ? plain : value.toExponential(1).replace('+', '')).replace(/^-/, '−');
}

/** By standing. */
export const STANDINGS = ['Outside the limits', 'Dominated', 'Tied', 'Non-dominated'];

export function standingText({ standing, beaten: { inside, outside, by } }: Judged): string {
  const names = by.map(({ name }) => name);
  const rivals = listOf(
    inside > names.length ? [...names, `${formatCount(inside - names.length)} more`] : names,
    'and',
  );
  if (standing === OUTSIDE) return inside > 0 ? `Outside the limits, and beaten by ${rivals}` : STANDINGS[OUTSIDE];
  if (standing === TIED) return 'Tied with an earlier design in every objective';
  if (standing !== FRONT) return `Beaten by ${rivals}`;
  return outside > 0 ? `Beaten only by ${plural(outside, 'design')} outside the limits` : STANDINGS[FRONT];
}

const MOST_COLUMNS = 60;

/** Those that a table shows beside a design's name. They keep their positions. */
export const listedColumns = ({ columns, named }: Pick<Outline, 'columns' | 'named'>): Column[] =>
  columns.slice(0, Math.min(MOST_COLUMNS, columns.length - Number(named)));
