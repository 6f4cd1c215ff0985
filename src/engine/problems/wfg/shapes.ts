/** The shapes of the WFG fronts, before objective m is multiplied by 2m. */
import { acos, cos, sin, square } from '../../numbers/math.ts';
import { linear } from '../dtlz-parts.ts';
import { HALF_PI, simplex } from '../fronts/domains.ts';
import { recordsOf } from '../fronts/records.ts';
import { corners, sphere, type Surface } from '../fronts/shapes.ts';

export interface WfgShape {
  /** Writes the point at `position`, given the distance from the front. */
  place(position: Float64Array, distance: number, f: number[] | Float64Array, objectives: number): void;
  /** With two objectives `place` itself traces the front. */
  surface?(objectives: number): Surface;
}

export const concave: WfgShape = {
  place(position, _distance, f, objectives) {
    let rest = 1;
    for (let i = 0; i < objectives - 1; i++) {
      f[objectives - 1 - i] = rest * cos(position[i] * HALF_PI);
      rest *= sin(position[i] * HALF_PI);
    }
    f[0] = rest;
  },
  surface: sphere,
};

/** From three objectives on, points off the intended line are optimal too, and the whole front is not known. */
export const degenerate: WfgShape = {
  place(position, distance, f, objectives) {
    for (let i = 1; i < objectives - 1; i++) position[i] = distance * (position[i] - 0.5) + 0.5;
    linear(position, 1, f, objectives);
  },
};

const rise = (x: number): number => 1 - cos(x * HALF_PI);

/** The size of the convex shape through the first `count` objectives: r(1 − cos) = a and r(1 − sin) = b give r. */
function convexSize(f: Float64Array, count: number): number {
  let size = f[0];
  for (let m = 1; m < count; m++) size += f[m] + Math.sqrt(2 * size * f[m]);
  return size;
}

/** Convex in all objectives but the last, which is `height` of the first position. */
const convexUnder = (height: (x: number) => number): WfgShape => ({
  place(position, _distance, f, objectives) {
    let rest = 1;
    for (let i = 0; i < objectives - 1; i++) {
      f[objectives - 1 - i] = i === 0 ? height(position[0]) : rest * (1 - sin(position[i] * HALF_PI));
      rest *= rise(position[i]);
    }
    f[0] = rest;
  },
  surface(objectives) {
    const last = objectives - 1;
    const records = recordsOf(height, rise);
    return {
      domain: simplex(objectives),
      landmarks: corners(objectives),
      place(u, f) {
        const point = records.at(1 - u[last]);
        for (let m = 0; m < last; m++) f[m] = u[m] * u[m];
        const factor = point[0] / (convexSize(f, last) || 1);
        for (let m = 0; m < last; m++) f[m] *= factor;
        f[last] = point[1];
      },
      depth: (f) => f[last] - records.lowest(acos(1 - Math.min(1, convexSize(f, last))) / HALF_PI),
    };
  },
});

export const mixed = convexUnder((x) => 1 - x + sin(10 * Math.PI * x) / (10 * Math.PI));

export const disconnected = convexUnder((x) => 1 - x * square(cos(5 * Math.PI * x)));
