import { clusteringSelection } from './clustering.ts';
import { compromiseSelection } from './compromise.ts';
import { coverSelection } from './cover/descriptor.ts';
import { crowdingSelection } from './crowding.ts';
import { distanceSelection } from './distance.ts';
import { gridSelection } from './grid.ts';
import { hypervolumeEstimateSelection } from './hypervolume-estimate.ts';
import { hypervolumeOptimalSelection } from './hypervolume-optimal.ts';
import { hypervolumeRemovalSelection, hypervolumeSelection } from './hypervolume.ts';
import { iterativeDistanceSelection } from './iterative-distance.ts';
import { kneeSelection } from './knee.ts';
import { preferenceSelection } from './preference.ts';
import type { SelectionDescriptor } from './selection.ts';

export const selections: readonly SelectionDescriptor[] = [
  coverSelection,
  distanceSelection,
  crowdingSelection,
  clusteringSelection,
  gridSelection,
  hypervolumeSelection,
  hypervolumeRemovalSelection,
  hypervolumeOptimalSelection,
  hypervolumeEstimateSelection,
  iterativeDistanceSelection,
  preferenceSelection,
  kneeSelection,
  compromiseSelection,
];
