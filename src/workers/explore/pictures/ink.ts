/** A sheet on which marks add up. Its density then decides how dark a pixel is, so one mark shows beside a thousand. */
import type { Picture } from './picture-protocol.ts';

/** How opaque one mark is, and the densest heap of them. */
export type Opacity = [single: number, densest: number];

/** Less than this is what rounding has left. */
const TRACE = 0.004;
/** A heap of fewer than this is never the densest. */
const LEAST_PEAK = 12;

/** Blue and orange would average to a green that means something else. With says this uneven, one mark prevails. */
const SAYS = Float64Array.from({ length: 256 }, (_, i) => 2 ** (i / 8));

/** Kept between pictures, since a brush asks for one after another. */
let store = new Float64Array();

export class Ink {
  /** A pixel has its weight. Where marks differ in colour, it also has the sum of their `addColour`. */
  readonly channels: number;
  readonly data: Float64Array;
  /** Red, green and blue of each colour in turn. */
  private readonly rgb: Float64Array;

  constructor(
    readonly width: number,
    readonly height: number,
    colours: readonly string[],
  ) {
    this.channels = colours.length > 1 ? 5 : 1;
    const length = width * height * this.channels;
    if (store.length < length) store = new Float64Array(length);
    this.data = store.subarray(0, length).fill(0);
    this.rgb = Float64Array.from(
      colours.flatMap((colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16))),
    );
  }

  /** Adds a design's red, green and blue, each times its say, and that say. */
  addColour(to: Float32Array | Float64Array, at: number, shade: number, index: number): void {
    const say = SAYS[(index * 157) & 255];
    for (let c = 0; c < 3; c++) to[at + c] += say * this.rgb[3 * shade + c];
    to[at + 3] += say;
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
      const alpha = own + (pixels[out + 3] / 255) * (1 - own);
      const share = own / alpha;
      const source = channels > 1 ? data : rgb;
      const from = channels > 1 ? at + 1 : 0;
      const scale = channels > 1 ? share / data[at + 4] : share;
      pixels[out] = scale * source[from] + (1 - share) * pixels[out];
      pixels[out + 1] = scale * source[from + 1] + (1 - share) * pixels[out + 1];
      pixels[out + 2] = scale * source[from + 2] + (1 - share) * pixels[out + 2];
      pixels[out + 3] = 255 * alpha;
    }
  }
}
