import * as z from 'zod';
import { perObjective } from '../descriptors/fields.ts';
import { dominates, weaklyDominates } from '../dominance/dominance.ts';
import { createNondominatedSet } from '../dominance/nondominated-set.ts';
import { clamp, square } from '../numbers/math.ts';
import { fromVectors, type RowSet } from '../points/points.ts';
import { defineArchiver, DOMINATED, DUPLICATE, type ArchiveLog, type Reason } from './archiver.ts';
import { defaultSteps, divideExtent, FixedLengths, givenLengths } from './resolution.ts';

const BOX_DOMINATED: Reason = 'its ε-box is dominated by that of {row}';
const SAME_BOX: Reason = "shares an ε-box with {row}, which lies at least as near to the box's lower corner";

/** Keeps a box's coordinates finite however small ε is. */
const FARTHEST_BOX = 1e300;

const boxOf = (value: number, side: number): number => clamp(Math.floor(value / side), -FARTHEST_BOX, FARTHEST_BOX);

/** A positive number, multiplied by the power of two that brings it into [1, 2). */
function significandOf(value: number): number {
  while (value < 1) value *= 2;
  while (value >= 2) value /= 2;
  return value;
}

interface Holder {
  row: number;
  vector: Float64Array;
}

/** The non-dominated boxes, each with the one point that holds it. A box goes by the row that first reached it. */
class Boxes {
  readonly holders = new Map<number, Holder>();
  private readonly boxes;
  /** The point being offered, and its box. */
  private readonly vector: Float64Array;
  private readonly box: Float64Array;
  /** 0 in an objective that has had one value so far. All points are then in its box 0. */
  private readonly epsilon: Float64Array;
  /** The box that that one value turned out to lie in. The others are numbered from it. */
  private readonly origin: Float64Array;
  /** The units in which the distance to a corner is taken: ε, but for a common factor. */
  private readonly units: Float64Array;

  constructor(
    objectives: number,
    private readonly log: ArchiveLog,
  ) {
    [this.vector, this.box, this.epsilon, this.origin, this.units] = Array.from(
      { length: 5 },
      () => new Float64Array(objectives),
    );
    this.boxes = createNondominatedSet(objectives, {
      enter: (row) => this.hold(row, row),
      leave: (box, by) => this.evict(box, by, BOX_DOMINATED),
      refuse: (row, box, equal) => this.contest(row, box, equal),
    });
  }

  /** Takes the sides that have become known. Those known before stay as they are. */
  divide(lengths: Float64Array): void {
    const { epsilon, origin, units } = this;
    const [member] = this.holders.values();
    lengths.forEach((length, m) => {
      if (length === epsilon[m]) return;
      epsilon[m] = length;
      origin[m] = member ? boxOf(member.vector[m], length) : 0;
    });
    // Equal sides then divide by a power of two, which rounds nothing, so ties fall as they do in raw units.
    const factor = significandOf(epsilon.find((length) => length > 0) ?? 1);
    units.set(epsilon.map((length) => length / factor));
  }

  offer(row: number, source: Float64Array, start: number): void {
    const { vector, box, epsilon, origin } = this;
    for (let m = 0; m < vector.length; m++) {
      vector[m] = source[start + m];
      if (epsilon[m] > 0) box[m] = boxOf(vector[m], epsilon[m]) - origin[m];
    }
    this.boxes.insert(row, box, 0);
  }

  members(): RowSet {
    const holders = [...this.holders.values()].sort((a, b) => a.row - b.row);
    const vectors = holders.map(({ vector }) => vector);
    return { rows: Int32Array.from(holders, ({ row }) => row), points: fromVectors(vectors, this.epsilon.length) };
  }

  private hold(box: number, row: number): void {
    this.holders.set(box, { row, vector: this.vector.slice() });
    this.log.enter(row);
  }

  /** Plain dominance is the better reason, where it holds. */
  private evict(box: number, by: number, reason: Reason): void {
    const { row, vector } = this.holders.get(box) as Holder;
    this.holders.delete(box);
    this.log.leave(row, dominates(this.vector, 0, vector, 0, vector.length) ? DOMINATED : reason, by);
  }

  private contest(row: number, box: number, shared: boolean): void {
    const { vector, log } = this;
    const holder = this.holders.get(box) as Holder;
    const better = weaklyDominates(vector, 0, holder.vector, 0, vector.length);
    if (weaklyDominates(holder.vector, 0, vector, 0, vector.length)) {
      log.refuse(row, better ? DUPLICATE : DOMINATED, holder.row);
    } else if (shared && (better || this.toCorner(vector) < this.toCorner(holder.vector))) {
      this.evict(box, row, SAME_BOX);
      this.hold(box, row);
    } else log.refuse(row, shared ? SAME_BOX : BOX_DOMINATED, holder.row);
  }

  private toCorner(vector: Float64Array): number {
    const { box, origin, epsilon, units } = this;
    let sum = 0;
    for (let m = 0; m < vector.length; m++) {
      if (epsilon[m] > 0) sum += square((vector[m] - (box[m] + origin[m]) * epsilon[m]) / units[m]);
    }
    return sum;
  }
}

/**
 * Guarantee: at all times every point seen is ε-dominated by a member (a − ε ≤ p), no point seen dominates a member,
 * and no two members share a box. Its size follows from ε.
 */
export const epsilon = defineArchiver({
  id: 'epsilon',
  label: 'ε-grid',
  summary: 'Keeps one point in each non-dominated box of a fixed grid, so nothing it saw is better by more than ε.',
  citation:
    'Laumanns, Thiele, Deb and Zitzler 2002, Combining Convergence and Diversity in Evolutionary Multiobjective Optimization',
  parameters: z.strictObject({
    epsilon: perObjective({
      label: 'Box size ε',
      help: 'Differences below this do not matter to you. Smaller boxes give a larger archive.',
      above: 0,
      unset: "from the front's extent",
    }).optional(),
  }),
  complete: (parameters, { extent, objectives }) => ({
    epsilon: parameters.epsilon ?? divideExtent(extent, defaultSteps(objectives)),
  }),
  mechanism: {
    label: 'ε-grid',
    shape: (_, state) => (state.length === 2 ? { kind: 'grid', origin: [0, 0], cell: [...state] } : undefined),
  },
  create(parameters, { objectives, log }) {
    const given = givenLengths(parameters.epsilon, objectives, 'epsilon');
    const sides = new FixedLengths(objectives, defaultSteps(objectives), given);
    const boxes = new Boxes(objectives, log);
    boxes.divide(sides.lengths);
    return {
      add({ rows, points }) {
        if (sides.learn(points)) boxes.divide(sides.lengths);
        for (let i = 0; i < rows.length; i++) boxes.offer(rows[i], points.data, i * objectives);
      },
      get size() {
        return boxes.holders.size;
      },
      members: () => boxes.members(),
      state: () => (sides.complete ? Array.from(sides.lengths) : []),
    };
  },
});
