/** What the charts and tables ask of the worker, and what they get, in the user's signs. */
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Fate } from '../../../engine/explain/story.ts';
import type { Measurement } from '../../../engine/indicators/indicator.ts';
import type { Scale } from '../../../engine/run/yardstick.ts';
import type { Lens, SetName, Viewpoint } from '../protocol.ts';

export interface Standing extends SetName {
  size: number;
  scores: Measurement[];
  dominated: number | null;
  peakSize?: number;
  /** What the objectives and variables of that many members take. */
  peakBytes?: number;
  /** Over the whole run so far, whatever generation is shown. */
  seconds: { optimizer?: number; removal?: number; truncation?: number; selection?: number };
}

export interface Comparison {
  generation: number;
  indicators: { id: string; label: string }[];
  standings: Standing[];
  scale?: Scale;
  withheld: { infeasible: number; nonFinite: number };
  completeness: { set: number; text: string }[];
  findings: string[];
}

export type ChartRequest =
  | { chart: 'size' }
  | { chart: 'hausdorff'; norm: 'max' | 'euclidean' }
  | { chart: 'averaged' }
  | { chart: 'indicator'; indicator: ComponentSpec; preference?: Lens['preference'] };

export interface Curve {
  set: number;
  role: 'value' | 'delta' | 'estimate' | 'truth' | 'resets';
  x: number[];
  y: (number | null)[];
  /** The generation of the first point that is an estimate. */
  estimatedFrom?: number;
}

export interface Chart {
  curves: Curve[];
  /** Time ran out before every point was measured; asking again continues. */
  incomplete: boolean;
  note?: string;
}

export interface SolutionsRequest extends Viewpoint {
  /** A `SetName`'s key, or "all" for every evaluation so far. Without one, or with a stale one, a set is chosen. */
  key?: string;
  sort?: { column: number; descending: boolean };
  start: number;
  count: number;
}

export interface SolutionsPage {
  key: string;
  total: number;
  start: number;
  columns: string[];
  /** How many variables, or columns of a file, are left out. */
  hiddenColumns: number;
  rows: { row: number; cells: (number | string)[] }[];
  sets: SetName[];
}

export interface Story {
  row: number;
  born: number;
  objectives: number[];
  /** Its variables, or the other columns of its file. */
  details: { name: string; value: number | string }[];
  violation: number;
  /** A solution that dominates it, among all evaluated so far. */
  dominator?: number;
  /** Absent where the run file has no timeline. */
  fates?: (Fate & { set: number })[];
}
