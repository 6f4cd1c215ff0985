/** A cantilever welded to a wall, which both the constrained and the RE suite contain. Inches and pounds. */
import { square } from '../../numbers/math.ts';

export const LOAD = 6000;
export const OVERHANG = 14;
export const SHEAR_LIMIT = 13_600;
export const BENDING_LIMIT = 30_000;

export const beam = {
  lower: [0.125, 0.1, 0.1, 0.125],
  upper: [5, 10, 10, 5],
  variableNames: ['Weld thickness (in)', 'Weld length (in)', 'Beam height (in)', 'Beam width (in)'],
  objectiveNames: ['Cost ($)', 'End deflection (in)'],
};

export function costAndDeflection([weld, length, height, width]: readonly number[], f: number[]): void {
  f[0] = 1.10471 * weld * weld * length + 0.04811 * height * width * (OVERHANG + length);
  f[1] = 2.1952 / (width * height * height * height);
}

/** In the weld. The two published forms differ in the `factor` of its polar moment of inertia. */
export function shearStress([weld, length, height]: readonly number[], factor: number): number {
  const arm = square((weld + height) / 2);
  const radius = Math.sqrt((length * length) / 4 + arm);
  const inertia = factor * weld * length * ((length * length) / 12 + arm);
  const direct = LOAD / (Math.SQRT2 * weld * length);
  const twisting = (LOAD * (OVERHANG + length / 2) * radius) / inertia;
  return Math.sqrt(direct * direct + twisting * twisting + (direct * twisting * length) / radius);
}

export const bendingStress = ([, , height, width]: readonly number[]): number =>
  (6 * LOAD * OVERHANG) / (width * height * height);
