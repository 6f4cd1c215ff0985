/** Samples a front that is a surface: many points on it are thinned until they are even in objective space. */
import { nondominatedIndices } from '../../dominance/nondominated.ts';
import { clamp } from '../../numbers/math.ts';
import { divisionsWithin, simplexLattice } from '../../points/lattice.ts';
import { allocate, boundingBox, countOf, fromVectors, gather, pointAt, type Points } from '../../points/points.ts';
import { descend, wander } from './explore.ts';
import { mix, survivalTest } from './mixing.ts';
import { type Around, type Sampler, scaledDistance } from './sampler.ts';
import type { Surface } from './shapes.ts';
import { thin } from './thin.ts';

/** Candidates for each point asked for. */
const OVERSAMPLING = 4;
/** Bounds the memory of a very large sample, at some cost in evenness. */
const MOST_SPARE = 300_000;

function join(sets: readonly Points[]): Points {
  const joined = allocate(
    sets.reduce((sum, set) => sum + countOf(set), 0),
    sets[0].dimension,
  );
  sets.reduce((at, { data }) => (joined.data.set(data, at), at + data.length), 0);
  return joined;
}

export class SurfaceSampler implements Sampler {
  private readonly surface: Surface;
  private readonly objectives: number;
  private readonly alpha: number;
  private readonly f: Float64Array;
  private readonly survives?: (f: Float64Array) => boolean;
  private starts?: Points;

  constructor(surface: Surface, objectives: number, alpha: number) {
    this.surface = surface;
    this.objectives = objectives;
    this.alpha = alpha;
    this.f = new Float64Array(objectives);
    if (alpha === 0 || surface.flat) return;
    const { lower, upper } = boundingBox(this.images(fromVectors(surface.landmarks), 0));
    this.survives = survivalTest(surface, lower, upper, alpha);
  }

  front(count: number): Points {
    const { objectives } = this;
    const divisions = divisionsWithin(objectives, count);
    if (this.surface.flat && divisions >= objectives) return this.images(simplexLattice(objectives, divisions));
    const tried = clamp(OVERSAMPLING * count, 5000, count + MOST_SPARE);
    const candidates = this.candidates(tried, Math.min(2 * count, tried / 2));
    const extremes = this.extremes(candidates).slice(0, count);
    const points = join([fromVectors(extremes), this.images(candidates)]);
    return this.nondominated(gather(points, thin(points, count, extremes.length)));
  }

  region({ point, radius, scale }: Around, count: number): Points {
    const centre = this.nearest(point, scale);
    const middle = this.image(centre).slice();
    const inside = (u: Float64Array): boolean => scaledDistance(this.image(u), middle, scale) <= radius;
    const { domain, includes } = this.surface;
    const walk = (holds: typeof includes, steps: number): Points =>
      wander(domain, centre, (u) => inside(u) && (holds?.(u) ?? true), steps);
    // Testing every step against alpha is slow, so it is kept for regions of which alpha leaves little.
    let around = this.keepOptimal(walk(includes, OVERSAMPLING * count));
    if (countOf(around) < count) around = join([around, walk(this.optimal, count)]);
    const points = join([fromVectors([middle]), this.images(around)]);
    const scaled = { ...points, data: points.data.map((value, at) => value / scale[at % scale.length]) };
    return gather(points, thin(scaled, count, 1));
  }

  /** The objectives at `u`, valid until the next call. */
  private image(u: Float64Array, alpha = this.alpha): Float64Array {
    this.surface.place(u, this.f);
    mix(this.f, this.objectives, alpha);
    return this.f;
  }

  private images({ data, dimension }: Points, alpha = this.alpha): Points {
    const points = allocate(data.length / dimension, this.objectives);
    const u = new Float64Array(dimension);
    for (let from = 0, to = 0; from < data.length;) {
      for (let i = 0; i < dimension; i++) u[i] = data[from++];
      const f = this.image(u, alpha);
      for (let m = 0; m < f.length; m++) points.data[to++] = f[m];
    }
    return points;
  }

  private readonly optimal = (u: Float64Array): boolean =>
    (this.surface.includes?.(u) ?? true) && (this.survives?.(this.image(u, 0)) ?? true);

  private keepOptimal(parameters: Points): Points {
    if (!this.survives && !this.surface.includes) return parameters;
    const kept: number[] = [];
    for (let i = 0; i < countOf(parameters); i++) if (this.optimal(pointAt(parameters, i))) kept.push(i);
    return gather(parameters, kept);
  }

  private nondominated(points: Points): Points {
    return this.survives ? gather(points, nondominatedIndices(points)) : points;
  }

  /** Parameters of the front, out of `tried`. If fewer than `needed` are left, walks on the front add more. */
  private candidates(tried: number, needed: number): Points {
    const { domain, landmarks } = this.surface;
    const seeds = [...landmarks];
    if (this.survives) {
      // Whatever alpha does, the least sum of objectives stays non-dominated.
      const sum = (f: Float64Array): number => f.reduce((total, value) => total + value);
      const cost = (u: Float64Array): number => (this.surface.includes?.(u) === false ? Infinity : sum(this.image(u)));
      const start = landmarks.reduce((best, u) => (cost(u) < cost(best) ? u : best));
      seeds.push(descend(domain, start, cost, 1e-8));
    }
    const starts = seeds.filter(this.optimal);
    const found = join([fromVectors(starts, domain.size), this.keepOptimal(domain.scatter(tried))]);
    const missing = needed - countOf(found);
    if (missing <= 0) return found;
    return join([found, ...starts.map((u) => wander(domain, u, this.optimal, Math.ceil(missing / starts.length)))]);
  }

  /** The points where an objective is least or greatest. Mixing moves them off the landmarks. */
  private extremes(candidates: Points): Float64Array[] {
    const pool = this.survives ? candidates : fromVectors(this.surface.landmarks);
    const { data } = this.images(pool);
    const { objectives } = this;
    const found = new Map<string, Float64Array>();
    for (const sign of [-1, 1]) {
      for (let m = 0; m < objectives; m++) {
        let best = 0;
        for (let i = 1; i < countOf(pool); i++) {
          if (sign * data[i * objectives + m] < sign * data[best * objectives + m]) best = i;
        }
        const f = data.slice(best * objectives, (best + 1) * objectives);
        found.set(f.join(), f);
      }
    }
    return [...found.values()];
  }

  private nearest(point: readonly number[], scale: readonly number[]): Float64Array {
    const starts = (this.starts ??= this.candidates(1000, 200));
    const distance = (u: Float64Array): number => scaledDistance(this.image(u), point, scale);
    const cost = (u: Float64Array): number => (this.optimal(u) ? distance(u) : Infinity);
    return Array.from({ length: countOf(starts) }, (_, i) => pointAt(starts, i))
      .map((u) => ({ u, distance: distance(u) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, 3)
      .map(({ u }) => descend(this.surface.domain, u, cost, 1e-9))
      .reduce((best, u) => (distance(u) < distance(best) ? u : best));
  }
}
