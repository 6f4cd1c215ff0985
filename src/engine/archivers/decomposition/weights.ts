import { InputError } from '../../messages/errors.ts';
import { formatCount, plural } from '../../messages/text.ts';
import { divisionsWithin, latticeSize, layersWithin, type Layers } from '../../points/lattice.ts';
import { DEFAULT_SIZE } from '../parameters.ts';

interface WeightCount {
  size?: number;
  divisions?: number;
}

/** `size` takes the largest arrangement that fits; `divisions` alone gives one layer. */
export const layersOf = ({ size, divisions }: WeightCount, objectives: number): Layers =>
  size === undefined && divisions !== undefined
    ? { outer: divisions, inner: 0 }
    : layersWithin(objectives, size ?? DEFAULT_SIZE);

/** Refuses fewer weights than objectives, more than `most`, and a `size` that `divisions` contradicts. */
export function checkWeightCount({ size, divisions }: WeightCount, objectives: number, most: number): void {
  const setting = `with ${objectives} objectives`;
  if (size !== undefined && (size < objectives || size > most)) {
    const allowed = `from ${objectives} (a weight vector for each objective) to ${formatCount(most)}`;
    throw new InputError(`must be ${allowed}, not ${formatCount(size)}`, ['size']);
  }
  if (divisions === undefined) return;
  const count = latticeSize(objectives, divisions);
  if (count > most) {
    const largest = formatCount(divisionsWithin(objectives, most));
    throw new InputError(`gives over ${formatCount(most)} weight vectors ${setting}; use at most ${largest}`, [
      'divisions',
    ]);
  }
  if (size === undefined) return;
  const fitting = divisionsWithin(objectives, size);
  if (fitting === divisions) return;
  throw new InputError(
    `gives ${plural(count, 'weight vector')} ${setting}, which does not match a size of ${formatCount(size)}; ` +
      `leave one of the two out, or use size ${formatCount(count)} or ${plural(fitting, 'division')}`,
    ['divisions'],
  );
}
