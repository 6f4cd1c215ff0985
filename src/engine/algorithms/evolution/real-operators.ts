/** The operators for real variables, in the bounded forms of Deb and Agrawal (1995) and Deb and Goyal (1996). */
import { clamp, log, pow } from '../../numbers/math.ts';
import type { AlgorithmContext } from '../algorithm.ts';
import { withMutationProbability, type VariationParameters } from './parameters.ts';

/** Simulated binary crossover and polynomial mutation. */
export class RealOperators {
  /** Copied, as the bounds are, into objects of one shape, so that compiled code serves every run. */
  private readonly rates: Pick<VariationParameters, 'crossoverProbability' | 'mutationIndex' | 'mutatedShare'>;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  protected readonly context: AlgorithmContext;
  /** 1/(η + 1) */
  private readonly spreadExponent: number;
  private readonly logUnchanged: number;

  constructor(parameters: VariationParameters, context: AlgorithmContext) {
    const { crossoverProbability, mutationIndex, mutatedShare, mutationProbability } = withMutationProbability(
      parameters,
      context,
    );
    this.rates = { crossoverProbability, mutationIndex, mutatedShare };
    this.lower = Float64Array.from(context.lower);
    this.upper = Float64Array.from(context.upper);
    this.context = context;
    this.spreadExponent = 1 / (parameters.crossoverIndex + 1);
    this.logUnchanged = log(1 - mutationProbability);
  }

  /** Turns copies of two parents into their children. */
  cross(first: number[], second: number[]): void {
    if (this.context.random.next() < this.rates.crossoverProbability) this.recombine(first, second);
  }

  /** Each variable is crossed with probability ½. */
  protected recombine(first: number[], second: number[]): void {
    const { random } = this.context;
    for (let start = 0; start < first.length; start += 32) {
      // Each set bit picks a variable. Here and in `spread`, arithmetic stands in for branches that cannot be predicted.
      let picks = (random.bits() >>> Math.max(0, start + 32 - first.length)) | 0;
      for (; picks !== 0; picks &= picks - 1) {
        const j = start + 31 - Math.clz32(picks & -picks);
        if (first[j] !== second[j]) this.crossAt(first, second, j);
      }
    }
  }

  protected crossAt(first: number[], second: number[], j: number): void {
    const { lower, upper } = this;
    const { random } = this.context;
    const bits = random.bits();
    const middle = (first[j] + second[j]) / 2;
    const half = (first[j] - middle) * (1 - (bits & 2));
    const spread = this.spread(bits);
    first[j] = this.place(middle, half, spread, lower[j], upper[j]);
    second[j] = this.place(middle, -half, spread, lower[j], upper[j]);
  }

  /** The spread factor β: a root of a uniform number or, by the lowest bit, its inverse. Bit 1 is left unused. */
  private spread(bits: number): number {
    return pow(((bits >>> 2) + 0.5) / 0x40000000, this.spreadExponent * (1 - 2 * (bits & 1)));
  }

  /** Drawing β again while the child is out of bounds cuts its distribution off there, with fewer powers than a formula. */
  private place(middle: number, half: number, spread: number, lower: number, upper: number): number {
    for (;;) {
      const value = middle + spread * half;
      if (value >= lower && value <= upper) return value;
      if (spread <= 1) return clamp(value, lower, upper);
      spread = this.spread(this.context.random.bits());
    }
  }

  /** Mutates in place. */
  mutate(variables: number[]): number[] {
    const { random } = this.context;
    const { mutatedShare } = this.rates;
    if (this.logUnchanged === 0 || (mutatedShare < 1 && random.next() >= mutatedShare)) return variables;
    for (let j = this.skip(); j < variables.length; j += 1 + this.skip()) this.mutateAt(variables, j);
    return variables;
  }

  protected mutateAt(variables: number[], j: number): void {
    const { lower, upper } = this;
    const { random } = this.context;
    const exponent = this.rates.mutationIndex + 1;
    const width = upper[j] - lower[j];
    if (width === 0) return;
    const down = random.coin();
    const room = (down ? variables[j] - lower[j] : upper[j] - variables[j]) / width;
    const u = random.next();
    const step = width * (1 - pow(u + (1 - u) * pow(1 - room, exponent), 1 / exponent));
    variables[j] = clamp(variables[j] + (down ? -step : step), lower[j], upper[j]);
  }

  /** How many variables stay before the next one mutates: one geometric draw in place of a draw for each. */
  private skip(): number {
    const skipped = log(1 - this.context.random.next()) / this.logUnchanged;
    return Math.min(skipped, this.context.variables) | 0;
  }
}
