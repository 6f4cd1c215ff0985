/** What the Lab screen asks of its worker, and what it gets. All objective values are in the user's signs. */
import type { Mechanism } from '../../engine/archivers/archiver.ts';
import type { Listing } from '../../engine/catalog.ts';
import type { ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import type { Field } from '../../engine/descriptors/fields.ts';
import type { Fate } from '../../engine/explain/story.ts';
import type { Measurement } from '../../engine/indicators/indicator.ts';
import type { Issue } from '../../engine/messages/errors.ts';
import type { Box } from '../../engine/points/points.ts';
import type { RunSpec, RunSpecInput } from '../../engine/run/spec.ts';
import type { Columns } from '../../engine/run/subject.ts';
import type { Scale } from '../../engine/run/yardstick.ts';

export interface Catalog extends Listing {
  /** The fields of the spec itself, of its preference, and of a replayed file. */
  spec: Field[];
  preference: Field[];
  replay: Field[];
}

export interface RunInfo {
  spec: RunSpec;
  /** The problem's or the file's name. */
  title: string;
  columns: Columns;
  evaluations: number;
  generations: number;
  /** The algorithm's name, if its search follows the reference point. */
  steered?: string;
  /** One an archive. */
  labels: string[];
}

export interface OpenedRun extends RunInfo {
  /** The generations that can be shown. */
  earliest: number;
  latest: number;
  /** The spec without its defaults, for the form. */
  draft: RunSpecInput;
}

/** A set-up that can run, with the scene before its first generation, or what is wrong with it. */
export type Preview = { run: RunInfo; frame: Frame; issues?: undefined } | { issues: readonly Issue[] };

/** The parts of a spec that can change after the run, since the search does not depend on them. */
export type Lens = Pick<RunSpecInput, 'preference' | 'selections' | 'indicators'>;

export interface Viewpoint {
  generation: number;
  lens: Lens;
  /** The archive, counted from 1, that final sets are taken from. */
  source: number;
  /** Asks for the population, a preference-blind subset and the preference subset, in place of the usual sets. */
  threeWay: boolean;
}

/** The population, an archive, or a final set taken from an archive. */
export interface SetName {
  key: string;
  kind: 'population' | 'archive' | 'subset';
  /** The set's number, or for a subset that of its archive. */
  set: number;
  label: string;
}

export interface FrameRequest extends Viewpoint {
  /** The most points that one layer may hold. */
  limit: number;
  markLost: boolean;
}

export interface Layer extends SetName {
  /** How many members the set has; `rows` may be a sample of them. */
  count: number;
  sampled: boolean;
  rows: Int32Array;
  values: Float64Array;
  /** The positions in `rows` of the members that an evaluated solution dominates. */
  lost: Int32Array;
  /** The positions of the infeasible ones. */
  infeasible: Int32Array;
  bounds: Box;
  mechanism?: Mechanism;
  /** In the three-way view: its IGD⁺-C. */
  score?: number | null;
  /** Why a final set could not be taken. */
  problem?: string;
}

/** A region of interest: an ellipsoid, which is a ball in the units that its distances use. */
export interface Region {
  centre: number[];
  semiAxes: number[];
}

export interface Frame {
  generation: number;
  evaluations: number;
  layers: Layer[];
  front?: { kind: Scale['front']; values: Float64Array };
  /** What the axes show by default: the front with a margin. */
  home?: Box;
  preference?: { point: number[]; trueRegion?: Region; estimatedRegion?: Region };
  nothingFeasible: boolean;
}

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
