import * as z from 'zod';
import { choice, flag, integer } from '../../descriptors/fields.ts';
import { LIMITS } from '../../descriptors/limits.ts';
import { createNondominatedSet } from '../../dominance/nondominated-set.ts';
import { simplexLattice } from '../../points/lattice.ts';
import { boundingBox, toVectors } from '../../points/points.ts';
import { defineArchiver, type Reason } from '../archiver.ts';
import { DEFAULT_SIZE } from '../parameters.ts';
import { dominanceLog } from '../unbounded.ts';
import { attachOnSimplex, attachToLine, type Attachment } from './nearest-weight.ts';
import { checkWeightCount, layersOf } from './weights.ts';

const SAME_WEIGHT: Reason = 'shares a weight vector with {row}, which lies at least as near to it';

/** The perpendicular distance scans every weight for every point. */
const MOST_LINES = 10_000;
/** More rays than this would be drawn as a solid fan. */
const MOST_RAYS = 1_000;

interface Holder extends Attachment {
  row: number;
}

/** DAA. Keeps at most one non-dominated point for each weight vector. It has no convergence proof. */
export const decomposition = defineArchiver({
  id: 'decomposition',
  label: 'Decomposition',
  summary: 'Spreads weight vectors over objective space and keeps the non-dominated point nearest to each.',
  citation: 'Zhang, Gong, Sun and Qu 2018, A Decomposition-Based Archiving Approach',
  parameters: z.strictObject({
    size: integer({
      label: 'Size',
      help: 'The most solutions that the archive keeps. The largest lattice of weight vectors that fits is used: 91 for a size of 100 with three objectives.',
      min: 2,
      max: LIMITS.archiveSize,
      unset: `${DEFAULT_SIZE}, or from the divisions`,
    }).optional(),
    divisions: integer({
      label: 'Divisions',
      help: 'Steps along an edge of the lattice of weight vectors. Give this or the size.',
      min: 1,
      max: LIMITS.archiveSize - 1,
      unset: 'from the size',
      advanced: true,
    }).optional(),
    distance: choice(
      { simplex: 'On the simplex (DAA)', pbi: 'Perpendicular (DAA-BI)' },
      {
        label: 'Distance',
        help: "Measure from the point's projection on the simplex to the weight vector, or from the point to the weight vector's line.",
        advanced: true,
      },
    ).default('simplex'),
    normalize: flag({
      label: 'Scale objectives (DAA-N)',
      help: "Divide each objective by the members' range in it first. Use this when the objectives' units differ.",
      scales: true,
    }).default(false),
  }),
  complete(parameters, { objectives }) {
    const size = parameters.size ?? (parameters.divisions === undefined ? DEFAULT_SIZE : undefined);
    const completed = { ...parameters, size };
    checkWeightCount(completed, objectives, parameters.distance === 'pbi' ? MOST_LINES : LIMITS.archiveSize);
    return completed;
  },
  mechanism: {
    label: 'Weight rays',
    shape(parameters, state) {
      if (state.length !== 4) return undefined;
      const [x, y, width, height] = state;
      const weights = simplexLattice(2, Math.min(layersOf(parameters, 2).outer, MOST_RAYS));
      return { kind: 'rays', origin: [x, y], directions: toVectors(weights).map(([u, v]) => [u * width, v * height]) };
    },
  },
  create(parameters, context) {
    const { objectives, log } = context;
    const layers = layersOf(parameters, objectives);
    const attach = (parameters.distance === 'pbi' ? attachToLine : attachOnSimplex)(objectives, layers);
    const offset = new Float64Array(objectives);
    const byWeight = new Map<number, Holder>();
    const byRow = new Map<number, Holder>();
    /** The ideal point z, then each objective's divisor. */
    let frame: number[] = [];
    /** Whether the members have changed since `frame` was taken. */
    let changed = false;

    const events = dominanceLog(log);
    const set = createNondominatedSet(objectives, {
      ...events,
      enter(row) {
        changed = true;
        events.enter(row);
      },
      leave(row, by) {
        release(row);
        events.leave(row, by);
      },
    });

    function release(row: number): void {
      const holder = byRow.get(row);
      if (!holder) return;
      byRow.delete(row);
      byWeight.delete(holder.weight);
    }

    function contest(newcomer: Holder): void {
      const holder = byWeight.get(newcomer.weight);
      const wins = !holder || newcomer.distance < holder.distance;
      if (holder) {
        const [loser, winner] = wins ? [holder, newcomer] : [newcomer, holder];
        release(loser.row);
        set.remove(loser.row);
        log.leave(loser.row, SAME_WEIGHT, winner.row);
        changed = true;
      }
      if (!wins) return;
      byWeight.set(newcomer.weight, newcomer);
      byRow.set(newcomer.row, newcomer);
    }

    function prune(): void {
      const { rows, points } = set.members();
      const { lower, upper } = boundingBox(points);
      const next = [...lower, ...lower.map((low, m) => (parameters.normalize && upper[m] - low) || 1)];
      if (next.some((value, i) => value !== frame[i])) {
        byWeight.clear();
        byRow.clear();
      }
      frame = next;
      changed = false;
      // Attached members are older than all others, so they form the start of the list.
      for (let i = byRow.size; i < rows.length; i++) {
        for (let m = 0; m < objectives; m++) {
          offset[m] = (points.data[i * objectives + m] - frame[m]) / frame[objectives + m];
        }
        const { weight, distance } = attach(offset);
        contest({ row: rows[i], weight, distance });
      }
    }

    return {
      add(batch) {
        set.insertAll(batch);
        if (changed) context.truncating(prune);
      },
      get size() {
        return set.size;
      },
      members: () => set.members(),
      state: () => [...frame],
    };
  },
});
