/** A loss in words. */
import { atLeast, atMost } from '../messages/bounds.ts';
import { formatCount } from '../messages/text.ts';
import type { Loss } from './loss.ts';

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
  const figures = margins.map((margin, m) => `${names[m]} ${atMost(margin)}`).join(', ');
  const share = `${atMost(100 * loss)}% of each objective's range`;
  return `${opening}, ${member} is worse by at most ${share} (${figures}).`;
}

/** What a lower bound proves of every set of `size` solutions. Undefined if it proves nothing. */
export function boundSentence(loss: number, lowerBound: number, size: number, pinned = false): string | undefined {
  if (lowerBound <= 0) return undefined;
  const opening = `No choice of ${formatCount(size)}${pinned ? ' with the pinned ones' : ''} loses less`;
  return lowerBound >= loss ? `${opening}.` : `${opening} than ${atLeast(100 * lowerBound)}%.`;
}

/** What an archive's certificate proves, in the objectives' own units. */
export function certificateSentence(certificate: readonly number[], subject: LossSubject): string {
  const { size, among, names } = subject;
  if (certificate.every((margin) => margin === 0)) return lossSentence({ loss: 0, margins: [] }, subject);
  const figures = certificate.map((margin, m) => `${atMost(margin)} in ${names[m]}`);
  const member = size === 1 ? 'this one' : `one of these ${formatCount(size)}`;
  const list = `${figures.slice(0, -1).join(', ')} and ${figures.at(-1)}`;
  return `Whichever of the ${formatCount(among)} you prefer, ${member} is worse by at most ${list}.`;
}
