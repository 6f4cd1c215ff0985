import * as z from 'zod';
import { flag } from '../../descriptors/fields.ts';
import { createNondominatedSet } from '../../dominance/nondominated-set.ts';
import { defineArchiver, DOMINATED, type Reason } from '../archiver.ts';
import { sizeParameter } from '../parameters.ts';
import { dominanceLog } from '../unbounded.ts';
import { BoxCovers } from './box-covers.ts';
import { ScaledCovers } from './scaled-covers.ts';

const COVERED: Reason = 'the archive was full, and the box of {row} dominates or equals its own on the finest grid';
const NO_GRID: Reason = "the archive was full, and on no grid does one member's box dominate another's";

/**
 * MGA. Guarantee: at most N non-dominated members, and no archive is ever worse than an earlier one, so it cannot
 * cycle. On the coarsest grid used so far, every point seen lies in a box that a member's box dominates or equals; the
 * exception is a point that no grid can compare with the members, because of its signs.
 */
export const multiLevelGrid = defineArchiver({
  id: 'multi-level-grid',
  label: 'Multi-level grid',
  summary: 'On overflow, drops a member whose box is dominated on the finest power-of-two grid where one is.',
  citation:
    'Laumanns and Zenklusen 2011, Stochastic Convergence of Random Search Methods to Fixed Size Pareto Front Approximations',
  parameters: z.strictObject({
    size: sizeParameter(),
    normalize: flag({
      label: 'Scale objectives',
      help: "Lay the grids over each objective divided by the front's extent in it. Use this when the objectives' units differ.",
      scales: true,
    }).default(false),
  }),
  mechanism: {
    label: 'Finest grid',
    shape: (_, [width, height = width]) =>
      width > 0 && height > 0 ? { kind: 'grid', origin: [0, 0], cell: [width, height] } : undefined,
  },
  create({ size, normalize }, context) {
    const { objectives, log, random } = context;
    const covers = normalize ? new ScaledCovers(objectives, context.extent) : new BoxCovers(objectives);
    const set = createNondominatedSet(objectives, {
      ...dominanceLog(log),
      enter() {}, // An overflow may yet refuse it.
      leave(row, by) {
        covers.remove(row);
        log.leave(row, DOMINATED, by);
      },
    });
    let latestWidth = 0;

    function makeRoom(newcomer: number): void {
      const { width, covered } = covers.finest();
      const last = covered.at(-1);
      let goes = newcomer;
      if (!last) log.refuse(newcomer, NO_GRID);
      else if (last.row === newcomer) log.refuse(newcomer, COVERED, last.by);
      else {
        const { row, by } = covered[random.below(covered.length)];
        log.enter(newcomer);
        log.leave(row, COVERED, by);
        goes = row;
      }
      if (last) latestWidth = width;
      set.remove(goes);
      covers.remove(goes);
    }

    return {
      add({ rows, points }) {
        for (let i = 0; i < rows.length; i++) {
          if (!set.insert(rows[i], points.data, i * objectives)) continue;
          covers.push(rows[i], points.data, i * objectives);
          if (set.size > size) context.truncating(() => makeRoom(rows[i]));
          else log.enter(rows[i]);
        }
      },
      get size() {
        return set.size;
      },
      members: () => set.members(),
      state: () => covers.cell(latestWidth),
    };
  },
});
