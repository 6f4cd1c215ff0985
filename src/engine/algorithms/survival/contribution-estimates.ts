/**
 * Hypervolume contributions of a changing set with many objectives, estimated along rays (Shang, Ishibuchi and Ni 2020).
 * The region that a point alone dominates is star-shaped around it, so its volume is proportional to the mean M-th
 * power of how far rays from the point get. Each ray remembers what stops it, so a change costs O(members × rays).
 */
import { cos, log } from '../../numbers/math.ts';
import type { Random } from '../../numbers/random.ts';
import { pointAt, allocate, countOf, type Points } from '../../points/points.ts';
import { toUnitLength } from '../decomposition/weights.ts';

interface Member {
  readonly id: number;
  readonly point: readonly number[];
  /** How far each ray gets. */
  readonly reach: Float64Array;
  /** The id of who stops each ray; `NOBODY` where it gets to the reference point's box. */
  readonly stoppers: Int32Array;
  /** The mean M-th power of `reach`, or NaN where that has changed since. */
  volume: number;
}

/** A ray as it was before the newest member shortened it. */
interface Shortening {
  member: Member;
  ray: number;
  reach: number;
  stopper: number;
}

const NOBODY = -1;

/** Uniform on the positive part of the unit sphere, by Box–Muller. */
export function randomRays(objectives: number, count: number, random: Random): Points {
  const rays = allocate(count, objectives);
  for (let at = 0; at < rays.data.length; at++) {
    rays.data[at] = Math.sqrt(-2 * log(1 - random.next())) * cos((random.next() * Math.PI) / 2) + 1e-12;
  }
  for (let ray = 0; ray < count; ray++) toUnitLength(pointAt(rays, ray));
  return rays;
}

function setRay(member: Member, ray: number, reach: number, stopper: number): void {
  member.reach[ray] = reach;
  member.stoppers[ray] = stopper;
  member.volume = NaN;
}

function volumeOf(member: Member): number {
  const { point, reach } = member;
  if (!Number.isNaN(member.volume)) return member.volume;
  let sum = 0;
  for (let ray = 0; ray < reach.length; ray++) {
    let power = reach[ray];
    for (let m = 1; m < point.length; m++) power *= reach[ray];
    sum += power;
  }
  return (member.volume = sum / reach.length);
}

export class ContributionEstimates {
  private members: Member[] = [];
  /** The newest member is the likeliest to leave, and then what it did is undone without tracing any ray. */
  private newest?: { id: number; shortenings: Shortening[] };
  private readonly reference: readonly number[];
  private readonly rays: number;
  /** For each objective, the length of each ray for one unit of progress in it. */
  private readonly slowness: Float64Array[];
  private readonly gaps: Float64Array;

  constructor(rays: Points, reference: readonly number[]) {
    const { data, dimension } = rays;
    this.reference = reference;
    this.rays = countOf(rays);
    this.slowness = reference.map((_, m) =>
      Float64Array.from({ length: this.rays }, (_, r) => 1 / data[r * dimension + m]),
    );
    this.gaps = new Float64Array(dimension);
  }

  /** The estimates for mutually non-dominated `points`, up to a common factor. An id always names the same point. */
  of(points: Points, ids: readonly number[]): number[] {
    const wanted = new Set(ids);
    for (const member of this.members) if (!wanted.has(member.id)) this.remove(member);
    const known = new Map<number, Member>();
    for (const member of this.members) known.set(member.id, member);
    return ids.map((id, i) => known.get(id) ?? this.add(id, Array.from(pointAt(points, i)))).map(volumeOf);
  }

  private add(id: number, point: number[]): Member {
    const member = { id, point, reach: new Float64Array(this.rays), stoppers: new Int32Array(this.rays), volume: NaN };
    const shortenings: Shortening[] = [];
    for (const other of this.members) this.stop(other, member, 0, this.rays, shortenings);
    this.trace(member, 0, this.rays);
    this.members.push(member);
    this.newest = { id, shortenings };
    return member;
  }

  private remove(gone: Member): void {
    const { newest } = this;
    this.newest = undefined;
    this.members = this.members.filter((member) => member !== gone);
    if (newest?.id === gone.id) {
      for (const { member, ray, reach, stopper } of newest.shortenings) setRay(member, ray, reach, stopper);
      return;
    }
    for (const member of this.members) {
      const { stoppers } = member;
      for (let ray = 0; ray < stoppers.length; ray++) if (stoppers[ray] === gone.id) this.trace(member, ray, ray + 1);
    }
  }

  private trace(member: Member, start: number, end: number): void {
    const { reference, slowness } = this;
    for (let ray = start; ray < end; ray++) {
      let reach = Infinity;
      for (let m = 0; m < reference.length; m++) {
        reach = Math.min(reach, (reference[m] - member.point[m]) * slowness[m][ray]);
      }
      setRay(member, ray, Math.max(0, reach), NOBODY);
    }
    for (const other of this.members) if (other !== member) this.stop(member, other, start, end);
  }

  /** Shortens the rays of `member` that run into what `other` dominates. */
  private stop(member: Member, other: Member, start: number, end: number, undo?: Shortening[]): void {
    const { gaps, slowness } = this;
    const { reach } = member;
    let widest = 0;
    for (let m = 0; m < gaps.length; m++) {
      gaps[m] = other.point[m] - member.point[m];
      if (gaps[m] > gaps[widest]) widest = m;
    }
    // The widest gap alone clears most rays.
    const gap = gaps[widest];
    const slownessInWidest = slowness[widest];
    for (let ray = start; ray < end; ray++) {
      if (gap * slownessInWidest[ray] >= reach[ray]) continue;
      let entry = 0;
      for (let m = 0; m < gaps.length && entry < reach[ray]; m++) entry = Math.max(entry, gaps[m] * slowness[m][ray]);
      if (entry >= reach[ray]) continue;
      undo?.push({ member, ray, reach: reach[ray], stopper: member.stoppers[ray] });
      setRay(member, ray, entry, other.id);
    }
  }
}
