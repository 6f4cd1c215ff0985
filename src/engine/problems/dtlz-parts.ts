/** The distance functions g and the shapes that DTLZ and the suites derived from it combine. */
import { cos, pow, sin, square } from '../numbers/math.ts';
import { HALF_PI } from './fronts/domains.ts';

export const JAIN_AND_DEB =
  'Jain and Deb 2014, An Evolutionary Many-Objective Optimization Algorithm Using Reference-Point Based ' +
  'Nondominated Sorting Approach, Part II';

/** Of the variables from `start` on. */
export type Distance = (x: readonly number[], start: number) => number;

/** Writes `size` times a point of a unit shape, set by the first M − 1 variables. */
export type Shape = (x: ArrayLike<number>, size: number, f: number[] | Float64Array, objectives: number) => void;

export const ripple = (x: number): number => 100 * (1 + square(x - 0.5) - cos(20 * Math.PI * (x - 0.5)));

export const multimodal: Distance = (x, start) => {
  let sum = 0;
  for (let i = start; i < x.length; i++) sum += ripple(x[i]);
  return sum;
};

export function unimodal(x: readonly number[], start: number, end = x.length): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += square(x[i] - 0.5);
  return sum;
}

export const linear: Shape = (x, size, f, objectives) => {
  for (let i = 0; i < objectives - 1; i++) {
    f[objectives - 1 - i] = size * (1 - x[i]);
    size *= x[i];
  }
  f[0] = size;
};

/** A sphere whose angles, as shares of a right angle, are `turn` of the variables. */
export const turnedSphere =
  (turn: (x: number, index: number, size: number) => number): Shape =>
  (x, size, f, objectives) => {
    let rest = size;
    for (let i = 0; i < objectives - 1; i++) {
      const angle = turn(x[i], i, size) * HALF_PI;
      f[objectives - 1 - i] = rest * sin(angle);
      rest *= cos(angle);
    }
    f[0] = rest;
  };

export const spherical = turnedSphere((x) => x);

export const biased = turnedSphere((x) => pow(x, 100));

/** Writes `size` minus each objective of `shape`. */
export function inverted(shape: Shape, x: readonly number[], size: number, f: number[], objectives: number): void {
  shape(x, size, f, objectives);
  for (let m = 0; m < objectives; m++) f[m] = size - f[m];
}
