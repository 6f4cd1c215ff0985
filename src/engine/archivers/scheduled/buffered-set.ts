import { createNondominatedSet, type NondominatedSet } from '../../dominance/nondominated-set.ts';
import type { RowSet } from '../../points/points.ts';
import { DOMINATED, DUPLICATE, type ArchiveLog, type Reason } from '../archiver.ts';
import { MemberList } from '../member-list.ts';

/** Members that may be appended unexamined, and cleared of dominated ones later. */
export class BufferedSet {
  private readonly examined: NondominatedSet;
  private readonly waiting: MemberList;
  /** Whether the row being examined is a member already. */
  private flushing = false;

  constructor(
    objectives: number,
    private readonly log: ArchiveLog,
  ) {
    this.waiting = new MemberList(objectives);
    this.examined = createNondominatedSet(objectives, {
      inAnyOrder: log.inAnyOrder,
      enter: (row) => {
        if (!this.flushing) log.enter(row);
      },
      leave: (row, by) => log.leave(row, DOMINATED, by),
      refuse: (row, by, equal) => log[this.flushing ? 'leave' : 'refuse'](row, equal ? DUPLICATE : DOMINATED, by),
    });
  }

  get size(): number {
    return this.examined.size + this.waiting.size;
  }

  /** Lets every row in. They must be later than all members. */
  append(batch: RowSet): void {
    for (const row of batch.rows) this.log.enter(row);
    this.waiting.append(batch);
  }

  /** Removes the dominated members, then lets in what `batch` has that is not dominated. */
  removeDominated(batch?: RowSet): void {
    if (this.waiting.size > 0) {
      this.flushing = true;
      this.examined.insertAll(this.waiting.view());
      this.flushing = false;
      this.waiting.remove(0, this.waiting.size);
    }
    if (batch) this.examined.insertAll(batch);
  }

  /** For a member that `removeDominated` has seen. */
  remove(row: number, reason: Reason, cause?: number): void {
    this.examined.remove(row);
    this.log.leave(row, reason, cause);
  }

  members(): RowSet {
    if (this.waiting.size === 0) return this.examined.members();
    const all = new MemberList(this.waiting.dimension);
    all.append(this.examined.members());
    all.append(this.waiting.view());
    return all.copy();
  }
}
