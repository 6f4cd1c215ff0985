import * as z from 'zod';
import { choice, integer, perObjective } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { dominates, weaklyDominates } from '../dominance/dominance.ts';
import { createNondominatedSet } from '../dominance/nondominated-set.ts';
import { InputError } from '../messages/errors.ts';
import { fromVectors, type RowSet } from '../points/points.ts';
import {
  defineArchiver,
  DOMINATED,
  DUPLICATE,
  type ArchiverContext,
  type ArchiveLog,
  type Reason,
} from './archiver.ts';
import { EpsilonGrid, SAME_BOX } from './epsilon-grid.ts';
import { OnePointPerBox } from './epsilon-points.ts';
import { defaultSteps, divideExtent, FixedLengths, givenLengths } from './resolution.ts';

const BOX_DOMINATED: Reason = 'its ε-box is dominated by that of {row}';

interface Holder {
  row: number;
  vector: Float64Array;
}

/** The non-dominated boxes, each with the one point that holds it. A box goes by the row that first reached it. */
class NondominatedBoxes {
  private readonly holders = new Map<number, Holder>();
  private readonly boxes;
  private readonly log: ArchiveLog;

  constructor(
    private readonly grid: EpsilonGrid,
    { objectives, log }: ArchiverContext,
  ) {
    this.log = log;
    this.boxes = createNondominatedSet(objectives, {
      inAnyOrder: log.inAnyOrder,
      enter: (row) => this.hold(row, row),
      leave: (box, by) => this.evict(box, by, BOX_DOMINATED),
      refuse: (row, box, equal) => this.contest(row, box, equal),
    });
  }

  get size(): number {
    return this.holders.size;
  }

  add({ rows, points }: RowSet): void {
    for (let i = 0; i < rows.length; i++) {
      this.grid.locate(points.data, i * points.dimension);
      this.boxes.insert(rows[i], this.grid.box, 0);
    }
  }

  members(): RowSet {
    const holders = [...this.holders.values()].sort((a, b) => a.row - b.row);
    const vectors = holders.map(({ vector }) => vector);
    return { rows: Int32Array.from(holders, ({ row }) => row), points: fromVectors(vectors, this.grid.box.length) };
  }

  private hold(box: number, row: number): void {
    this.holders.set(box, { row, vector: this.grid.vector.slice() });
    this.log.enter(row);
  }

  /** Plain dominance is the better reason, where it holds. */
  private evict(box: number, by: number, reason: Reason): void {
    const { row, vector } = this.holders.get(box) as Holder;
    this.holders.delete(box);
    this.log.leave(row, dominates(this.grid.vector, 0, vector, 0, vector.length) ? DOMINATED : reason, by);
  }

  private contest(row: number, box: number, shared: boolean): void {
    const { grid, log } = this;
    const { vector } = grid;
    const holder = this.holders.get(box) as Holder;
    const better = weaklyDominates(vector, 0, holder.vector, 0, vector.length);
    if (weaklyDominates(holder.vector, 0, vector, 0, vector.length)) {
      log.refuse(row, better ? DUPLICATE : DOMINATED, holder.row);
    } else if (shared && (better || grid.isNearerThan(holder.vector))) {
      this.evict(box, row, SAME_BOX);
      this.hold(box, row);
    } else log.refuse(row, shared ? SAME_BOX : BOX_DOMINATED, holder.row);
  }
}

/**
 * Guarantee: at all times every point seen is ε-dominated by a member (a − ε ≤ p), no point seen dominates a member,
 * and no two members share a box. Its size follows from ε. With `dominance: 'points'` only the last of these holds.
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
    dominance: choice(
      { boxes: 'Boxes', points: 'Points (EDA)' },
      {
        label: 'Dominance between',
        help: 'Between points only, as in Zhang, Gong, Sun and Qu (2018), a dominated box keeps its point too. That fills the flat parts of a front, and gives up the guarantee.',
        advanced: true,
      },
    ).default('boxes'),
    // Not `size`, which a study's path "archivers.size" would set.
    cap: integer({
      label: 'Cap',
      help: 'With dominance between points, the most solutions that the archive keeps.',
      min: 1,
      max: LIMITS.archiveSize,
      unset: 'no cap',
      advanced: true,
    }).optional(),
  }),
  complete(parameters, { extent, objectives }) {
    if (parameters.cap !== undefined && parameters.dominance === 'boxes') {
      throw new InputError('would break the guarantee; set dominance to "points", or use larger boxes', ['cap']);
    }
    return { ...parameters, epsilon: parameters.epsilon ?? divideExtent(extent, defaultSteps(objectives)) };
  },
  mechanism: {
    label: 'ε-grid',
    shape: (_, state) => (state.length === 2 ? { kind: 'grid', origin: [0, 0], cell: [...state] } : undefined),
  },
  create({ epsilon, dominance, cap }, context) {
    const { objectives } = context;
    const sides = new FixedLengths(objectives, defaultSteps(objectives), givenLengths(epsilon, objectives, 'epsilon'));
    const grid = new EpsilonGrid(objectives);
    const held = dominance === 'points' ? new OnePointPerBox(grid, context, cap) : new NondominatedBoxes(grid, context);
    grid.divide(sides.lengths);
    return {
      add(batch) {
        if (sides.learn(batch.points)) grid.divide(sides.lengths);
        held.add(batch);
      },
      get size() {
        return held.size;
      },
      members: () => held.members(),
      state: () => (sides.complete ? Array.from(sides.lengths) : []),
    };
  },
});
