import { squaredDistance } from '../../points/points.ts';
import { type Arc, parameterAt } from './arcs.ts';

const STEPS = 1024;

/** Arcs laid end to end and measured by length, with objective m divided by `scale[m]`. */
export class Path {
  readonly length: number;
  /** The distance from the start, at `STEPS` + 1 evenly spaced parameters of each arc. */
  private readonly distances: Float64Array;
  private readonly arcs: readonly Arc[];

  constructor(arcs: readonly Arc[], scale: readonly number[]) {
    this.arcs = arcs;
    this.distances = new Float64Array(arcs.length * (STEPS + 1));
    const [f, previous] = [new Float64Array(scale.length), new Float64Array(scale.length)];
    let length = 0;
    arcs.forEach((arc, index) => {
      for (let step = 0; step <= STEPS; step++) {
        arc.place(parameterAt(arc, step / STEPS), f);
        for (let m = 0; m < f.length; m++) f[m] /= scale[m];
        if (step > 0) length += Math.sqrt(squaredDistance(f, 0, previous, 0, f.length));
        this.distances[index * (STEPS + 1) + step] = length;
        previous.set(f);
      }
    });
    this.length = length;
  }

  /** Writes the point at `share` of the length. */
  place(share: number, f: Float64Array): void {
    const { distances } = this;
    const distance = share * this.length;
    let low = 0;
    let high = distances.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (distances[middle] < distance) low = middle;
      else high = middle;
    }
    if (share === 1) low = distances.length - 2;
    const side = distances[low + 1] - distances[low];
    const within = share === 1 ? 1 : side > 0 ? (distance - distances[low]) / side : 0;
    const arc = this.arcs[Math.floor(low / (STEPS + 1))];
    arc.place(parameterAt(arc, ((low % (STEPS + 1)) + within) / STEPS), f);
  }
}
