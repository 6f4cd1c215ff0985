import type { Measurement } from '../indicators/indicator.ts';
import { atMost } from '../messages/bounds.ts';
import { formatNumber } from '../messages/text.ts';

/** An indicator's value on screen. A loss reads as it does in its sentence: a percentage, rounded up. */
export function scoreText(id: string, { value, estimated }: Measurement): string {
  if (value === null) return '–';
  const isShare = id === 'loss' && value >= 0 && value < 9;
  // Trailing zeros keep a column even.
  const text = isShare ? `${value && Number(atMost(100 * value)).toPrecision(3)}%` : formatNumber(value);
  return `${estimated ? '≈ ' : ''}${text}`;
}
