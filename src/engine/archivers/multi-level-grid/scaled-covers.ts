import { clamp } from '../../numbers/math.ts';
import { FixedLengths } from '../resolution.ts';
import { BoxCovers, type Finest } from './box-covers.ts';

/**
 * The same on objectives that are each divided by a unit: the front's extent, or where that is unknown the members' at
 * the first overflow in which they differ. A unit never changes, so the grids nest as the guarantee needs.
 */
export class ScaledCovers extends BoxCovers {
  private readonly units: FixedLengths;
  /** What the list's values have been divided by; 0 while they are raw. */
  private readonly divisors: Float64Array;

  constructor(dimension: number, extent?: readonly number[]) {
    super(dimension);
    this.units = new FixedLengths(
      dimension,
      1,
      extent?.map((side) => Math.min(side, Number.MAX_VALUE)),
    );
    this.divisors = this.units.lengths.slice();
  }

  override push(row: number, source: Float64Array, start: number): void {
    super.push(row, source, start);
    this.divisors.forEach((unit, m) => unit > 0 && this.divide(m, unit, this.list.size - 1));
  }

  override cell(width: number): number[] {
    return Array.from(this.divisors, (unit) => Math.min(width * unit, Number.MAX_VALUE));
  }

  override finest(): Finest {
    const { units, divisors } = this;
    // The members compared so far agree in a raw objective, so what is known of them still holds.
    if (units.learn(this.list.view().points)) {
      units.lengths.forEach((unit, m) => unit !== divisors[m] && this.divide(m, (divisors[m] = unit), 0));
    }
    return super.finest();
  }

  private divide(objective: number, unit: number, from: number): void {
    const { data, dimension, size } = this.list;
    for (let at = from * dimension + objective; at < size * dimension; at += dimension) {
      data[at] = clamp(data[at] / unit, -Number.MAX_VALUE, Number.MAX_VALUE);
    }
  }
}
