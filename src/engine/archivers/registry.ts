import type { ArchiverDescriptor } from './archiver.ts';
import { certified } from './certified/certified.ts';
import { decomposition } from './decomposition/decomposition.ts';
import { epsilon } from './epsilon.ts';
import { hausdorff } from './hausdorff/hausdorff.ts';
import { tight } from './hausdorff/tight.ts';
import { lastGenerations } from './last-generations.ts';
import { multiLevelGrid } from './multi-level-grid/multi-level-grid.ts';
import { clustering, crowding, distance, grid, hypervolume } from './scheduled/truncating.ts';
import { unbounded } from './unbounded.ts';

export const archivers: readonly ArchiverDescriptor[] = [
  hausdorff,
  unbounded,
  certified,
  decomposition,
  crowding,
  distance,
  clustering,
  grid,
  hypervolume,
  epsilon,
  tight,
  multiLevelGrid,
  lastGenerations,
];
