/** The other methods' answers. Taking one wherever it is better makes `cover` no worse than they are. */
import { createComponent, resolveComponent } from '../../descriptors/descriptor.ts';
import { pow } from '../../numbers/math.ts';
import { Random } from '../../numbers/random.ts';
import { countOf, type Points } from '../../points/points.ts';
import { clusteringSelection } from '../clustering.ts';
import { compromiseSelection } from '../compromise.ts';
import { crowdingSelection } from '../crowding.ts';
import { distanceSelection } from '../distance.ts';
import { gridSelection } from '../grid.ts';
import { hypervolumeEstimateSelection } from '../hypervolume-estimate.ts';
import { hypervolumeRemovalSelection, hypervolumeSelection } from '../hypervolume.ts';
import { iterativeDistanceSelection } from '../iterative-distance.ts';
import { kneeSelection } from '../knee.ts';
import { inclusionLimit, removalLimit } from '../limits.ts';
import type { SelectionDescriptor } from '../selection.ts';

/** With more candidates the others together would take longer than `cover` itself. */
const MOST_CANDIDATES = 1000;
const DEFAULT_SEED = 1;

/** The exact hypervolume methods take part while they need a few tenths of a second, where their limits allow a minute. */
function rivalsFor(count: number, objectives: number, k: number): SelectionDescriptor[] {
  if (count > MOST_CANDIDATES) return [];
  return [
    distanceSelection,
    crowdingSelection,
    clusteringSelection,
    gridSelection,
    iterativeDistanceSelection,
    hypervolumeEstimateSelection,
    kneeSelection,
    compromiseSelection,
    ...(count <= inclusionLimit(objectives, k).most / 200 ? [hypervolumeSelection] : []),
    ...(count <= pow(removalLimit(objectives).most, 0.65) ? [hypervolumeRemovalSelection] : []),
  ];
}

/** Each with its default parameters and seed. */
export function rivalChoices(candidates: Points, k: number): number[][] {
  const objectives = candidates.dimension;
  const rivals = rivalsFor(countOf(candidates), objectives, k);
  return rivals.map(({ id }) => {
    const context = { objectives, random: new Random(DEFAULT_SEED, `selection/${id}`) };
    return createComponent(rivals, resolveComponent(rivals, { id, k }, context), context)(candidates);
  });
}
