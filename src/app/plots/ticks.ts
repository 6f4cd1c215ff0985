/** Numbers on axes, written as the rest of the page writes them: in full, with an exponent only beyond reading. */
import { formatCount } from '../../engine/messages/text.ts';

export type Span = [number, number];

const PLAIN: Span = [1e-4, 1e9];
/** Of a digit in an axis's label, in pixels. */
const DIGIT_WIDTH = 6.8;

function isPlain(values: number[], [least, most] = PLAIN): boolean {
  const size = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  return size === 0 || (size >= least && size < most);
}

/**
 * For an axis that shows `values`. Left to itself, Plotly gives all labels the power of ten of the largest, and 20,000
 * becomes 0.2×10⁵.
 */
export const notationOf = (values: number[], plain?: Span): object =>
  isPlain(values, plain)
    ? { exponentformat: 'none', separatethousands: true, hoverformat: ',.6~r' }
    : { tickformat: '.9~e', hoverformat: '.5~e', labelalias: { '0e+0': '0' } };

/** For an axis of counts that is so short that Plotly, which makes up to `most` steps, would put ticks between them. */
export function wholeSteps(values: number[], most: number): { tick0?: 0; dtick?: 1 } {
  const low = values.reduce((least, value) => Math.min(least, value), Infinity);
  return values.every((value) => Number.isInteger(value) && value < low + most) ? { tick0: 0, dtick: 1 } : {};
}

/** At most about `most` round numbers within a range, with their labels. */
export function ticksOf(range: Span, most: number, plain?: Span): { value: number; text: string }[] {
  const [low, high] = range;
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= most) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(12)) + 0;
    const text = isPlain(range, plain) || value === 0 ? formatCount(value) : value.toExponential();
    return { value, text: text.replaceAll('-', '−') };
  });
}

/** The pixels that the widest label of an axis takes, at the usual size of type. */
export const labelWidth = (range: Span): number =>
  DIGIT_WIDTH *
  Math.max(3, ...ticksOf(range, 10).map(({ text }) => text.length - (text.match(/[.,]/g)?.length ?? 0) / 2));
