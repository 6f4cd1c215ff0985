import type { Measurement } from '../indicators/indicator.ts';
import type { Metric } from './metric.ts';
import { latestGeneration, type Recording } from './recording.ts';

/** What the Hausdorff archiver's estimates estimate. Δ is in the objectives' own units, and so are these. */
export const TRUE_DISTANCES = {
  hausdorffMax: { indicator: { id: 'hausdorff', norm: 'max' }, raw: true },
  hausdorffEuclidean: { indicator: { id: 'hausdorff', norm: 'euclidean' }, raw: true },
  averagedHausdorff: { indicator: { id: 'averaged-hausdorff', p: 2 }, raw: true },
} satisfies Record<string, Metric>;

export type TrueDistance = keyof typeof TRUE_DISTANCES;

const countOf = ({ plan }: Recording): number => Math.min(plan.spec.checkpoints, plan.source.generations);

/** Checkpoints are evenly spaced from the first generation to the run's last. */
function checkpointAt(recording: Recording, index: number): number {
  const count = countOf(recording);
  return 1 + Math.round(index * (count > 1 ? (recording.plan.source.generations - 1) / (count - 1) : 0));
}

/** The generations so far at which curves are measured. */
export function checkpointsOf(recording: Recording): number[] {
  const all = Array.from({ length: countOf(recording) }, (_, i) => checkpointAt(recording, i));
  return all.filter((generation) => generation <= latestGeneration(recording));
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
  points: Measurement[] = [];

  constructor(
    private readonly recording: Recording,
    private readonly measurer: Measurer,
  ) {}

  /** Whether the run has reached a checkpoint that the curve has not. */
  get isBehind(): boolean {
    const { recording, points } = this;
    return points.length < countOf(recording) && checkpointAt(recording, points.length) <= latestGeneration(recording);
  }

  /** Measures one more checkpoint. */
  extend(): void {
    const { recording, measurer } = this;
    // An estimate depends on the sets before it, so it cannot start in the middle.
    if (this.points.at(-1)?.estimated && measurer.hasForgotten()) this.points = [];
    const count = countOf(recording);
    const generation = checkpointAt(recording, this.points.length);
    if (this.points.length < count - 1) return void this.points.push(measurer.follow(generation, count));

    const final = measurer.score(generation);
    // The estimates share most of their error, and the final value shows it. Left in, it would be a step at the end.
    const estimate = this.points.at(-1)?.estimated ? measurer.follow(generation, count).value : null;
    const factor = estimate && final.value ? final.value / estimate : 1;
    const corrected = (point: Measurement): Measurement =>
      point.estimated && point.value !== null ? { ...point, value: factor * point.value } : point;
    this.points = [...this.points.map(corrected), final];
    measurer.forget();
  }

  complete(): Measurement[] {
    while (this.isBehind) this.extend();
    return this.points;
  }
}
