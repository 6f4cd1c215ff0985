/**
 * Estimates the hypervolume of a changing set by rays from the reference point. A ray that stays in the dominated space
 * for a length t stands for a thin cone of volume ∝ tᴹ. Each remembers the member that ends it, so only newcomers are
 * tried on it until that member leaves. The same rays serve set after set, which makes a curve smooth.
 */
import { DominanceIndex } from '../dominance/dominance-index.ts';
import type { Random } from '../numbers/random.ts';
import { boundingBox, countOf, gather, range, type Points } from '../points/points.ts';
import { renumber, vacanciesOf, type Turnover } from '../points/turnover.ts';
import { boxSampler, boxVolumes, type Estimate } from './estimate.ts';
import { insideBox } from './volume.ts';

/** A standard error, as a share of the value, that needs no better rays. */
const GOOD_ENOUGH = 0.01;
/** Rays no longer suit a set whose error or volume has changed by these factors since they were drawn. */
const ERROR_GROWTH = 1.5;
const VOLUME_CHANGE = 4;
/** Aimed rays pass through the boxes of this many members, and this share of them through the bounding box. */
const TARGETS = 48;
const BOUNDING_SHARE = 0.25;
/** A ray's tip is drawn back by this factor, so that rounding hides no member that reaches as far. */
const SLACK = 1 - 1e-9;

function power(base: number, exponent: number): number {
  let result = 1;
  for (let i = 0; i < exponent; i++) result *= base;
  return result;
}

/** Members drawn in proportion to the volumes of their boxes. */
function targetsAmong(points: Points, reference: readonly number[], random: Random): Points {
  const volumes = boxVolumes(points, reference);
  const total = volumes.reduce((sum, volume) => sum + volume, 0);
  const picked: number[] = [];
  for (let i = 0, due = random.next(); i < volumes.length; i++) {
    for (due += TARGETS * (volumes[i] / total); due >= 1; due--) picked.push(i);
  }
  return gather(points, picked);
}

class Rays {
  private readonly directions: Float64Array;
  private readonly inverses: Float64Array;
  /** The volume that each ray stands for at a length of 1. */
  private readonly weights: Float64Array;
  private readonly lengths: Float64Array;
  private readonly ends: Int32Array;

  /**
   * The rays pass evenly through the far faces of the bounding box of `inside`. An inverted front fills next to none of
   * that, so `aimed` sends most through the members' own boxes instead.
   */
  constructor(
    inside: Points,
    private readonly reference: readonly number[],
    { count, aimed, random }: { count: number; aimed: boolean; random: Random },
  ) {
    const { dimension } = inside;
    const targets = aimed ? targetsAmong(inside, reference, random).data : [];
    const corners = Float64Array.from([...boundingBox(inside).lower, ...targets]);
    const volumes = boxVolumes({ data: corners, dimension }, reference);
    const shareOf = (box: number): number =>
      volumes.length === 1 ? 1 : box === 0 ? BOUNDING_SHARE : (1 - BOUNDING_SHARE) / (volumes.length - 1);
    // Every face of a box gets as many rays.
    const perFace = Array.from(volumes, (_, box) => Math.ceil((count * shareOf(box)) / dimension));
    const total = dimension * perFace.reduce((sum, rays) => sum + rays, 0);

    this.directions = new Float64Array(total * dimension);
    const sampleIn = boxSampler(new Array<number>(dimension).fill(1), random);
    const origin = new Float64Array(dimension);
    for (let box = 0, at = 0; box < volumes.length; box++) {
      for (let i = 0; i < perFace[box] * dimension; i++) {
        const shares = sampleIn(origin, 0);
        shares[Math.floor(i / perFace[box])] = 1;
        for (let m = 0; m < dimension; m++) {
          this.directions[at++] = shares[m] * (reference[m] - corners[box * dimension + m]);
        }
      }
    }
    this.inverses = this.directions.map((step) => 1 / step);
    this.weights = new Float64Array(total).map((_, ray) => {
      let density = 0;
      for (let box = 0; box < volumes.length; box++) {
        density += (perFace[box] * dimension * power(this.lengthIn(ray, corners, box), dimension)) / volumes[box];
      }
      return 1 / density;
    });
    this.lengths = new Float64Array(total);
    this.ends = new Int32Array(total).fill(-1);
  }

  follow(turnover: Turnover): void {
    const { ends } = this;
    renumber(ends, turnover);
    this.extend(range(ends.length), turnover.points, turnover.entered);
    this.fill(turnover.points);
  }

  /** Tries every member on the rays that have no end. */
  fill(points: Points): void {
    const loose = Int32Array.from(vacanciesOf(this.ends));
    for (const ray of loose) this.lengths[ray] = 0;
    if (loose.length > 0) this.extend(loose, points, range(countOf(points)));
  }

  estimate(): Estimate {
    const { lengths, weights, reference } = this;
    const cones = new Float64Array(lengths.length);
    let value = 0;
    for (let ray = 0; ray < cones.length; ray++) {
      value += cones[ray] = weights[ray] * power(lengths[ray], reference.length);
    }
    let squares = 0;
    for (let ray = 0; ray < cones.length; ray++) squares += (cones[ray] / value) * (cones[ray] / value);
    return { value, error: value > 0 ? Math.sqrt(Math.max(0, squares - 1 / cones.length)) : 1 };
  }

  /** How far `ray` runs within the box of one of the points in `data`. */
  private lengthIn(ray: number, data: Float64Array, point: number): number {
    const { reference, inverses } = this;
    const dimension = reference.length;
    let length = Infinity;
    for (let m = 0; m < dimension; m++) {
      length = Math.min(length, (reference[m] - data[point * dimension + m]) * inverses[ray * dimension + m]);
    }
    return length;
  }

  /** A member lengthens a ray exactly if it dominates the ray's tip. */
  private extend(rays: Int32Array, points: Points, members: Int32Array): void {
    const { reference, directions, lengths, ends } = this;
    const { indices, inside } = insideBox(gather(points, members), reference);
    if (indices.length === 0) return;
    const index = new DominanceIndex(inside);
    const tip = new Float64Array(reference.length);
    let ray = 0;
    const placeTip = (): void => {
      const length = SLACK * lengths[ray];
      for (let m = 0; m < tip.length; m++) tip[m] = reference[m] - length * directions[ray * tip.length + m];
    };
    const lengthen = (member: number): boolean => {
      const length = this.lengthIn(ray, inside.data, member);
      if (length >= lengths[ray]) {
        lengths[ray] = length;
        ends[ray] = members[indices[member]];
        placeTip();
      }
      return false;
    };
    for (let i = 0; i < rays.length; i++) {
      ray = rays[i];
      placeTip();
      index.covers(tip, 0, lengthen);
    }
  }
}

/** Gives the estimate for each set in turn. It may join at any turnover, but must then see every one. */
export function followHypervolume(
  reference: readonly number[],
  { count, random }: { count: number; random: Random },
): (turnover: Turnover) => Estimate {
  let current: { rays: Rays; first: Estimate } | undefined;
  return (turnover) => {
    if (current) {
      const { rays, first } = current;
      rays.follow(turnover);
      const now = rays.estimate();
      const alike = now.value < VOLUME_CHANGE * first.value && first.value < VOLUME_CHANGE * now.value;
      if (alike && now.error <= Math.max(GOOD_ENOUGH, ERROR_GROWTH * first.error)) return now;
    }
    const { inside } = insideBox(turnover.points, reference);
    current = undefined;
    if (countOf(inside) === 0) return { value: 0, error: 0 };
    const draw = (aimed: boolean): NonNullable<typeof current> => {
      const rays = new Rays(inside, reference, { count, aimed, random });
      rays.fill(turnover.points);
      return { rays, first: rays.estimate() };
    };
    current = draw(false);
    if (current.first.error > GOOD_ENOUGH) current = draw(true);
    return current.first;
  };
}
