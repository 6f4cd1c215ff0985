import type { Preference } from '../descriptors/descriptor.ts';
import type { IndicatorContext } from '../indicators/indicator.ts';
import { InputError } from '../messages/errors.ts';
import { countOf, gather, scaleToUnit, type Box, type Points } from '../points/points.ts';
import { regionIndices } from '../points/region.ts';
import type { Plan } from './plan.ts';
import { flipVector } from './signs.ts';
import type { KnownFront } from './subject.ts';

/** How a run was measured, in the user's units and signs. */
export interface Scale {
  front: KnownFront['kind'];
  /** Whether indicators are on objectives scaled from `ideal` (0) to `nadir` (1). */
  normalized: boolean;
  ideal: number[];
  nadir: number[];
  referencePoint: number[];
}

const REGION_SAMPLE = 2000;
/** A front that cannot sample a region by itself is sampled this much finer and then filtered. */
const REGION_REFINEMENT = 4;

/** The one front, normalisation and reference point by which all sets and generations of a run are measured. */
export class Yardstick {
  readonly context: IndicatorContext;
  /** The front's own bounds. */
  readonly bounds: Box;
  /** The box that normalisation maps to the unit cube. */
  private readonly box: Box;
  private readonly reference: number[];
  private lastRegion?: { key: string; points: Points };

  constructor(
    private readonly plan: Plan,
    private readonly known: KnownFront,
  ) {
    const { normalization, referencePoint, seed } = plan.spec;
    const flip = (vector: number[]): number[] => flipVector(vector, plan.subject.columns.maximize);
    this.bounds = known.bounds();
    const box =
      typeof normalization === 'string'
        ? this.bounds
        : { lower: flip(normalization.ideal), upper: flip(normalization.nadir) };
    const sides = box.upper.map((high, m) => high - box.lower[m] || 1);
    const relative = typeof referencePoint === 'number';
    this.box = box;
    this.reference = relative ? box.lower.map((low, m) => low + referencePoint * sides[m]) : flip(referencePoint);

    const scaledReference = this.reference.map((value, m) => {
      if (normalization === 'none') return value;
      return relative ? referencePoint : (value - box.lower[m]) / sides[m];
    });
    let front: Points | undefined;
    let region: { raw: Points; scaled: Points } | undefined;
    this.context = {
      objectives: sides.length,
      seed,
      referencePoint: () => scaledReference,
      front: () => (front ??= this.toScale(this.front())),
      region: (preference) => {
        const raw = this.region(preference);
        if (region?.raw !== raw) region = { raw, scaled: this.toScale(raw) };
        return region.scaled;
      },
    };
  }

  get scale(): Scale {
    const [ideal, nadir, referencePoint] = [this.box.lower, this.box.upper, this.reference].map((vector) =>
      flipVector(vector, this.plan.subject.columns.maximize).map((value) => value + 0),
    );
    return {
      front: this.known.kind,
      normalized: this.plan.spec.normalization !== 'none',
      ideal,
      nadir,
      referencePoint,
    };
  }

  /** In the objectives' own units. */
  front(): Points {
    return this.known.sample(this.plan.spec.frontSize);
  }

  /** What a distance of 1 is in each objective, under `preference`. */
  unitsOf({ normalize }: Preference): number[] {
    const { lower, upper } = this.bounds;
    return upper.map((high, m) => (normalize ? high - lower[m] || 1 : 1));
  }

  /** The front's region of interest in the objectives' own units, its centre first. */
  region(preference: Preference): Points {
    const around = { point: preference.point, radius: preference.radius, scale: this.unitsOf(preference) };
    const key = JSON.stringify(around);
    if (this.lastRegion?.key !== key) {
      const filtered = (): Points => {
        const fine = this.known.sample(REGION_REFINEMENT * this.plan.spec.frontSize);
        return gather(fine, regionIndices(fine, around));
      };
      this.lastRegion = { key, points: this.known.region?.(around, REGION_SAMPLE) ?? filtered() };
    }
    if (countOf(this.lastRegion.points) === 0) throw new InputError('The region of interest is empty.');
    return this.lastRegion.points;
  }

  toScale(points: Points): Points {
    return this.plan.spec.normalization === 'none' ? points : scaleToUnit(points, this.box);
  }
}
