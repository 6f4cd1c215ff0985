import * as z from 'zod';
import { perObjective } from '../descriptors/fields.ts';
import { dominates, weaklyDominates } from '../dominance/dominance.ts';
import { createNondominatedSet } from '../dominance/nondominated-set.ts';
import { clamp, square } from '../numbers/math.ts';
import { fromVectors, type RowSet } from '../points/points.ts';
import { defineArchiver, DOMINATED, DUPLICATE, type ArchiveLog, type Reason } from './archiver.ts';
import { defaultSteps, divideExtent, divideSpread, givenLengths } from './resolution.ts';

const BOX_DOMINATED: Reason = 'its ε-box is dominated by that of {row}';
const SAME_BOX: Reason = "shares an ε-box with {row}, which lies at least as near to the box's lower corner";

/** Keeps a box's coordinates finite however small ε is. */
const FARTHEST_BOX = 1e300;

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

  constructor(
    readonly epsilon: readonly number[],
    private readonly log: ArchiveLog,
  ) {
    this.vector = new Float64Array(epsilon.length);
    this.box = new Float64Array(epsilon.length);
    this.boxes = createNondominatedSet(epsilon.length, {
      enter: (row) => this.hold(row, row),
      leave: (box, by) => this.evict(box, by, BOX_DOMINATED),
      refuse: (row, box, equal) => this.contest(row, box, equal),
    });
  }

  offer(row: number, source: Float64Array, start: number): void {
    const { vector, box, epsilon } = this;
    for (let m = 0; m < vector.length; m++) {
      vector[m] = source[start + m];
      box[m] = clamp(Math.floor(vector[m] / epsilon[m]), -FARTHEST_BOX, FARTHEST_BOX);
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
    let sum = 0;
    for (let m = 0; m < vector.length; m++) sum += square(vector[m] - this.box[m] * this.epsilon[m]);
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
    let boxes = given && new Boxes(given, log);
    return {
      add({ rows, points }) {
        for (let i = 0; i < rows.length; i++) {
          boxes ??= new Boxes(divideSpread(points, defaultSteps(objectives)), log);
          boxes.offer(rows[i], points.data, i * objectives);
        }
      },
      get size() {
        return boxes?.holders.size ?? 0;
      },
      members: () => boxes?.members() ?? { rows: new Int32Array(), points: fromVectors([], objectives) },
      state: () => [...(boxes?.epsilon ?? [])],
    };
  },
});
