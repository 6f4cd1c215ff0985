/** Figures in sentences such as "at most", rounded in the direction that keeps the sentence true. */
import { formatCount } from './text.ts';

const DIGITS = 3;
/** A figure that is round but for the rounding of its last bits stays round. */
const NOISE = 1e-12;

/** To three significant digits, upwards (`direction` 1) or downwards (−1), for a value that is not negative. */
function rounded(value: number, direction: 1 | -1): string {
  if (value === Infinity) return '∞';
  const [mantissa, exponent] = value.toExponential(DIGITS - 1).split('e');
  const place = Number(exponent) - DIGITS + 1;
  const digits = Number(mantissa.replace('.', ''));
  const crossed = direction * (value - Number(`${digits}e${place}`)) > NOISE * value;
  const result = Number(`${crossed ? digits + direction : digits}e${place}`);
  return result !== 0 && (result < 1e-5 || result >= 1e9) ? result.toExponential() : formatCount(result);
}

export const atMost = (value: number): string => rounded(value, 1);
export const atLeast = (value: number): string => rounded(value, -1);
