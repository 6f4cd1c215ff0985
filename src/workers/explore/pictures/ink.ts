/** A sheet on which marks add up. Its density then decides how dark a pixel is, so one mark shows beside a thousand. */
import type { Picture } from './picture-protocol.ts';

/** How opaque one mark is, and the densest heap of them. */
export type Opacity = [single: number, densest: number];

/** Less than this is what rounding has left. */
const TRACE = 0.004;
/** A heap of fewer than this is never the densest. */
const LEAST_PEAK = 12;

/** Kept between pictures, since a brush asks for one after another. */
let store = new Float64Array();

export class Ink {
  /** A pixel has its weight and, where marks differ in colour, that weight's red, green and blue. */
  readonly channels: number;
  readonly data: Float64Array;
  /** Red, green and blue of each colour in turn. */
  readonly rgb: Float64Array;

  constructor(
    readonly width: number,
    readonly height: number,
    colours: readonly string[],
  ) {
    this.channels = colours.length > 1 ? 4 : 1;
    const length = width * height * this.channels;
    if (store.length < length) store = new Float64Array(length);
    this.data = store.subarray(0, length).fill(0);
    this.rgb = Float64Array.from(
      colours.flatMap((colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16))),
    );
  }

  /** Lays the ink over what the picture has. */
  develop({ pixels }: Picture, [single, densest]: Opacity): void {
    const { data, channels, rgb } = this;
    let peak = LEAST_PEAK;
    for (let at = 0; at < data.length; at += channels) if (data[at] > peak) peak = data[at];
    const growth = (densest - single) / Math.log(peak);
    for (let at = 0, out = 0; at < data.length; at += channels, out += 4) {
      const weight = data[at];
      if (weight < TRACE) continue;
      const own = weight <= 1 ? single * weight : single + growth * Math.log(weight);
      const under = (pixels[out + 3] / 255) * (1 - own);
      const [share, rest] = [own / (own + under), under / (own + under)];
      for (let c = 0; c < 3; c++) {
        pixels[out + c] = share * (channels > 1 ? data[at + 1 + c] / weight : rgb[c]) + rest * pixels[out + c];
      }
      pixels[out + 3] = 255 * (own + under);
    }
  }
}
