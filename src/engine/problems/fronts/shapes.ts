/** The surfaces that most scalable problems share. */
import { square } from '../../numbers/math.ts';
import { type Domain, orthant, simplex } from './domains.ts';

/** A front as the image of a domain. */
export interface Surface {
  domain: Domain;
  place(u: Float64Array, f: Float64Array): void;
  /** Parameters of points on the front, among them those where an objective is least or greatest. */
  landmarks: readonly Float64Array[];
  /** Positive only if a point of the front dominates `f`, and near 0 on the front. `f` is never below the ideal. */
  depth(f: Float64Array): number;
  /** Which parameters belong to the front, if not all do. */
  includes?(u: Float64Array): boolean;
  /** On a front in patches, the value of any objective but the last at which the first patch ends. */
  ledge?: number;
  /** An undistorted simplex, on which the lattice is already even. */
  flat?: boolean;
}

export const corners = (size: number): Float64Array[] =>
  Array.from({ length: size }, (_, corner) => new Float64Array(size).fill(1, corner, corner + 1));

function copy(u: Float64Array, f: Float64Array): void {
  for (let m = 0; m < u.length; m++) f[m] = u[m];
}

function invert(u: Float64Array, f: Float64Array): void {
  for (let m = 0; m < u.length; m++) f[m] = 1 - u[m];
}

/** Σf = 1 */
export const plane = (objectives: number): Surface => ({
  domain: simplex(objectives),
  place: copy,
  landmarks: corners(objectives),
  depth: (f) => f.reduce((sum, value) => sum + value, -1),
  flat: true,
});

/** Σ(1 − f) = 1 */
export const invertedPlane = (objectives: number): Surface => ({
  ...plane(objectives),
  place: invert,
  depth: (f) => f.reduce((rest, value) => rest - Math.max(0, 1 - value), 1),
});

/** ‖f‖ = 1 */
export const sphere = (objectives: number): Surface => ({
  domain: orthant(objectives),
  place: copy,
  landmarks: corners(objectives),
  depth(f) {
    let sum = 0;
    for (let m = 0; m < objectives; m++) sum += f[m] * f[m];
    return sum - 1;
  },
});

/** ‖1 − f‖ = 1 */
export const invertedSphere = (objectives: number): Surface => ({
  ...sphere(objectives),
  place: invert,
  depth(f) {
    let sum = 0;
    for (let m = 0; m < objectives; m++) if (f[m] < 1) sum += square(1 - f[m]);
    return 1 - sum;
  },
});

/** Multiplies each objective by a positive factor, then adds `shift`. */
export function stretch(surface: Surface, factor: number | readonly number[], shift = 0): Surface {
  const factors = typeof factor === 'number' ? new Array<number>(surface.domain.size).fill(factor) : factor;
  const original = new Float64Array(factors.length);
  return {
    ...surface,
    flat: surface.flat && typeof factor === 'number',
    place(u, f) {
      surface.place(u, f);
      for (let m = 0; m < factors.length; m++) f[m] = f[m] * factors[m] + shift;
    },
    depth(f) {
      for (let m = 0; m < factors.length; m++) original[m] = (f[m] - shift) / factors[m];
      return surface.depth(original);
    },
  };
}
