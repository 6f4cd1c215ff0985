/** Decides whether k sets cover all elements, by a branch and bound that gives up when its work is spent. */
import { square } from '../../numbers/math.ts';

export interface CoveringSet {
  id: number;
  elements: number[];
}

/** The ids of at most k sets that cover all, or a proof that there are none, or neither. */
export type Verdict = number[] | 'impossible' | 'unknown';

/** A set with its share of a fractional cover, and the weight of its elements. */
interface Column extends CoveringSet {
  share: number;
  weight: number;
}

const ROUNDS_AT_ROOT = 200;
const ROUNDS_BELOW = 12;
/** Covers the rounding in a sum of weights. */
const SAFETY = 1 + 1e-9;
/** Keeps every share and weight able to grow again. */
const LEAST = 1e-9;
/** This many visits to an element count as one unit of work. */
const SPEED = 8;

export class SetCover {
  private left: number;

  constructor(private readonly budget: number) {
    this.left = SPEED * budget;
  }

  get work(): number {
    return Math.ceil(this.budget - this.left / SPEED);
  }

  /** Elements are numbered from 0 to below `count`. */
  decide(sets: readonly CoveringSet[], count: number, k: number): Verdict {
    const columns = sets.map((set) => ({ ...set, share: 1, weight: 0 }));
    return this.branch(columns, new Float64Array(count).fill(1), k, ROUNDS_AT_ROOT);
  }

  private branch(given: Column[], priorities: Float64Array, k: number, rounds: number): Verdict {
    const count = priorities.length;
    if (count === 0) return [];
    if (k === 0) return 'impossible';
    const maximal = this.maximal(given, count);
    if (this.left < 0) return 'unknown';
    let columns = this.usable(maximal, priorities, k, rounds);

    const degrees = new Int32Array(count);
    for (const { elements } of columns) for (const element of elements) degrees[element]++;
    const rarest = degrees.indexOf(degrees.reduce((least, degree) => Math.min(least, degree)));
    const options = columns.filter(({ elements }) => elements.includes(rarest)).sort((a, b) => b.share - a.share);
    for (const option of options) {
      // Later branches do without it, since every cover with it is in this one.
      columns = columns.filter((column) => column !== option);
      const numbers = new Int32Array(count);
      for (const element of option.elements) numbers[element] = -1;
      for (let element = 0, next = 0; element < count; element++) if (numbers[element] === 0) numbers[element] = next++;
      const rest = columns.map(({ id, elements, share }) => {
        const open: number[] = [];
        for (const element of elements) if (numbers[element] >= 0) open.push(numbers[element]);
        this.left -= 3 * elements.length + 40;
        return { id, elements: open, share, weight: 0 };
      });
      const open = priorities.filter((_, element) => numbers[element] >= 0);
      const verdict = this.branch(rest, open, k - 1, ROUNDS_BELOW);
      if (verdict !== 'impossible') return verdict === 'unknown' ? verdict : [option.id, ...verdict];
    }
    return 'impossible';
  }

  /** Without the sets that are empty, or lie within another. */
  private maximal(columns: Column[], count: number): Column[] {
    const words = (count + 31) >> 5;
    const bits = new Int32Array(columns.length * words);
    const holders = Array.from({ length: count }, (): number[] => []);
    const kept: Column[] = [];
    for (const column of columns.sort((a, b) => b.elements.length - a.elements.length)) {
      const { elements } = column;
      if (elements.length === 0 || this.left < 0) break;
      const own = kept.length * words;
      bits.fill(0, own, own + words);
      let others = holders[elements[0]];
      for (const element of elements) {
        bits[own + (element >> 5)] |= 1 << element;
        if (holders[element].length < others.length) others = holders[element];
      }
      const [first, last] = [elements[0] >> 5, elements[elements.length - 1] >> 5];
      let [i, within] = [0, false];
      for (; i < others.length && !within; i++) {
        let word = first;
        while (word <= last && (bits[own + word] & ~bits[others[i] + word]) === 0) word++;
        within = word > last;
      }
      this.left -= 3 * (elements.length + i) + 40;
      if (within) continue;
      for (const element of elements) holders[element].push(own);
      kept.push(column);
    }
    return kept;
  }

  /**
   * The sets that can be part of a cover by k. Under any weights on the elements, a set cannot if it and k − 1 of the
   * heaviest weigh less than all elements. Good weights come of a game: heavy sets gain in a fractional cover, and the
   * elements that it covers thinly gain weight.
   */
  private usable(given: Column[], priorities: Float64Array, k: number, rounds: number): Column[] {
    const weights = new Float64Array(priorities.length);
    let columns = given;
    for (let round = 0; round < rounds && this.left >= 0; round++) {
      weights.fill(0);
      let shares = 0;
      for (const { elements, share } of columns) {
        for (let i = 0; i < elements.length; i++) weights[elements[i]] += share;
        shares += share;
        this.left -= 2 * elements.length + 10;
      }
      let [total, sum, thinnest] = [0, 0, Infinity];
      for (let element = 0; element < weights.length; element++) {
        const depth = (weights[element] * k) / shares;
        if (depth === 0) return [];
        thinnest = Math.min(thinnest, depth);
        sum += priorities[element] /= Math.sqrt(depth);
        total += weights[element] = priorities[element] / depth;
      }
      for (let i = 0; i < priorities.length; i++) priorities[i] = Math.max(LEAST, priorities[i] / sum);
      this.left -= 10 * weights.length;

      let heaviest = 0;
      for (const column of columns) {
        const { elements } = column;
        let weight = 0;
        for (let i = 0; i < elements.length; i++) weight += weights[elements[i]];
        column.weight = weight;
        heaviest = Math.max(heaviest, weight);
      }
      columns = columns.filter(({ weight }) => (weight + (k - 1) * heaviest) * SAFETY >= total);
      for (const column of columns) {
        column.share = Math.max(LEAST, (column.share / shares) * square(column.weight / heaviest));
      }
      // A fractional cover by k exists, so no weights prove that there is none.
      if (thinnest >= 1) break;
    }
    return columns;
  }
}
