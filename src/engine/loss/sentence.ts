/** A loss in words. Figures are rounded in the direction that keeps the sentence true. */
import { formatCount } from '../messages/text.ts';
import type { Loss } from './loss.ts';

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

export interface LossSubject {
  /** How many solutions the set has, and how many it is compared with. */
  size: number;
  among: number;
  /** The objectives' names. */
  names: readonly string[];
}

export function lossSentence({ loss, margins }: Loss, { size, among, names }: LossSubject): string {
  const opening = among === 1 ? 'For the one solution' : `Whichever of the ${formatCount(among)} you prefer`;
  const member = size === 1 ? 'this one' : `one of these ${formatCount(size)}`;
  if (loss <= 0) return `${opening}, ${member} is as good or better in every objective.`;
  const figures = margins.map((margin, m) => `${names[m]} ${rounded(margin, 1)}`).join(', ');
  const share = `${rounded(100 * loss, 1)}% of each objective's range`;
  return `${opening}, ${member} is worse by at most ${share} (${figures}).`;
}

/** What a lower bound proves of every set of `size` solutions. Undefined if it proves nothing. */
export function boundSentence(loss: number, lowerBound: number, size: number, pinned = false): string | undefined {
  if (lowerBound <= 0) return undefined;
  const opening = `No choice of ${formatCount(size)}${pinned ? ' with the pinned ones' : ''} loses less`;
  return lowerBound >= loss ? `${opening}.` : `${opening} than ${rounded(100 * lowerBound, -1)}%.`;
}

/** What an archive's certificate proves, in the objectives' own units. */
export function certificateSentence(certificate: readonly number[], subject: LossSubject): string {
  const { size, among, names } = subject;
  if (certificate.every((margin) => margin === 0)) return lossSentence({ loss: 0, margins: [] }, subject);
  const figures = certificate.map((margin, m) => `${rounded(margin, 1)} in ${names[m]}`);
  const member = size === 1 ? 'this one' : `one of these ${formatCount(size)}`;
  const list = `${figures.slice(0, -1).join(', ')} and ${figures.at(-1)}`;
  return `Whichever of the ${formatCount(among)} you prefer, ${member} is worse by at most ${list}.`;
}
