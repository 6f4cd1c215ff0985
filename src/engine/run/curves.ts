import type { Measurement } from '../indicators/indicator.ts';
import type { Metric } from './metric.ts';
import { latestGeneration, type Recording } from './recording.ts';

/** What the Hausdorff archiver's estimates estimate. Δ is in the objectives' own units, and so are these. */
export const TRUE_DISTANCES = {
  hausdorffMax: { indicator: { id: 'hausdorff', norm: 'max' }, raw: true },
  hausdorffEuclidean: { indicator: { id: 'hausdorff', norm: 'euclidean' }, raw: true },
  averagedHausdorff: { indicator: { id: 'averaged-hausdorff', p: 2 }, raw: true },
} satisfies Record<string, Metric>;

/** An archive's loss, and the bound that its certificate gives. Both are shares of the range of the front so far. */
export const LOSSES = {
  measured: { indicator: { id: 'loss' }, raw: true },
  certified: { indicator: { id: 'loss' }, raw: true, certified: true },
} satisfies Record<string, Metric>;

export type TrueDistance = keyof typeof TRUE_DISTANCES;

/** With no end in sight, the spacing doubles whenever there would be too many, so that measured points stay in use. */
function checkpointsSoFar(latest: number, most: number): number[] {
  let step = 1;
  while (1 + step * (most - 1) < latest) step *= 2;
  const count = latest > 0 ? 1 + Math.ceil((latest - 1) / step) : 0;
  return Array.from({ length: count }, (_, i) => Math.min(1 + i * step, latest));
}

/** The generations so far at which curves are measured: evenly spaced from the first to the run's last. */
export function checkpointsOf(recording: Recording): number[] {
  const { spec, source } = recording.plan;
  if (source.generations === Infinity) return checkpointsSoFar(latestGeneration(recording), spec.checkpoints);
  const count = Math.min(spec.checkpoints, source.generations);
  const step = count > 1 ? (source.generations - 1) / (count - 1) : 0;
  const all = Array.from({ length: count }, (_, i) => 1 + Math.round(i * step));
  return all.filter((generation) => generation <= latestGeneration(recording));
}

interface CurvePoint extends Measurement {
  generation: number;
}

/** The two ways to measure a curve's set. */
interface Measurer {
  /** From scratch, as a final value is. */
  score(generation: number): Measurement;
  /** From the generation that it was last given, for a curve of `count` points. */
  follow(generation: number, count: number): Measurement;
  forget(): void;
  hasForgotten(): boolean;
}

/**
 * One indicator of one set at the checkpoints. They are always measured in order, so the values do not depend on when
 * they were asked for. The last is the run's final value.
 */
export class Curve {
  /** One for each checkpoint, from the first. */
  points: CurvePoint[] = [];
  private planned?: { latest: number; end: number; checkpoints: number[] };

  constructor(
    private readonly recording: Recording,
    private readonly measurer: Measurer,
  ) {}

  /** Whether the run has reached a checkpoint that the curve has not. */
  get isBehind(): boolean {
    return this.checkpoints().length > this.points.length;
  }

  /** Measures one more checkpoint of a curve that is behind. */
  extend(): void {
    const { measurer } = this;
    const { spec, source } = this.recording.plan;
    const checkpoints = this.checkpoints();
    // An estimate depends on the sets before it, so it cannot start in the middle.
    if (this.points.at(-1)?.estimated && measurer.hasForgotten()) this.points = [];
    const generation = checkpoints[this.points.length];
    const follow = (): Measurement => measurer.follow(generation, Math.min(spec.checkpoints, source.generations));
    if (generation < source.generations) return void this.points.push({ ...follow(), generation });

    const final = measurer.score(generation);
    // The estimates share most of their error, and the final value shows it. Left in, it would be a step at the end.
    const estimate = this.points.at(-1)?.estimated ? follow().value : null;
    const factor = estimate && final.value ? final.value / estimate : 1;
    const corrected = (point: CurvePoint): CurvePoint =>
      point.estimated && point.value !== null ? { ...point, value: factor * point.value } : point;
    this.points = [...this.points.map(corrected), { ...final, generation }];
    measurer.forget();
  }

  complete(): CurvePoint[] {
    while (this.isBehind) this.extend();
    return this.points;
  }

  /** Those of a source with no known end change as it grows, and the points that are no longer among them go. */
  private checkpoints(): number[] {
    const { recording } = this;
    const [latest, end] = [latestGeneration(recording), recording.plan.source.generations];
    if (this.planned?.latest !== latest || this.planned.end !== end) {
      const checkpoints = checkpointsOf(recording);
      let kept = 0;
      this.points = this.points.filter(({ generation }) => generation === checkpoints[kept] && ++kept);
      this.planned = { latest, end, checkpoints };
    }
    return this.planned.checkpoints;
  }
}
