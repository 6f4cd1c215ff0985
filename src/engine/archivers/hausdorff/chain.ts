import { square } from '../../numbers/math.ts';
import { DOMINATED, DUPLICATE, type ArchiveLog } from '../archiver.ts';
import { MemberList } from '../member-list.ts';
import { CLOSEST_PAIR, WITHIN_DELTA, type Outcome, type PruningRule, type SpacedSet } from './spaced-set.ts';

/** Two objectives. Members ascend in f₁ and so descend in f₂, and only a point's two neighbours can refuse it. */
export class Chain implements SpacedSet {
  readonly list = new MemberList(2);

  constructor(private readonly log: ArchiveLog) {}

  offer(row: number, source: Float64Array, start: number, spacing: Float64Array, delta: Float64Array): Outcome {
    const { list, log } = this;
    const { rows, data, size } = list;
    const x = source[start];
    const y = source[start + 1];
    let after = 0;
    for (let high = size; after < high;) {
      const middle = (after + high) >>> 1;
      if (data[2 * middle] <= x) after = middle + 1;
      else high = middle;
    }
    const before = after - 1;
    const level = before >= 0 && data[2 * before] === x;
    if (before >= 0 && data[2 * before + 1] <= y) {
      log.refuse(row, level && data[2 * before + 1] === y ? DUPLICATE : DOMINATED, rows[before]);
      return 'refused';
    }

    const first = level ? before : after;
    let end = first;
    while (end < size && data[2 * end + 1] >= y) end++;
    if (end === first) {
      for (let i = Math.max(0, before); i <= after && i < size; i++) {
        if (Math.abs(data[2 * i] - x) > spacing[0] || Math.abs(data[2 * i + 1] - y) > spacing[1]) continue;
        log.refuse(row, WITHIN_DELTA, rows[i]);
        return 'refused';
      }
    }

    log.enter(row);
    let jumped = false;
    for (let i = first; i < end; i++) {
      log.leave(rows[i], DOMINATED, row);
      jumped ||= data[2 * i] - x > delta[0] || data[2 * i + 1] - y > delta[1];
    }
    list.splice(first, end - first, row, source, start);
    return jumped ? 'jumped' : 'entered';
  }

  measure(sides: Float64Array): void {
    const { data, size } = this.list;
    sides[0] = data[2 * size - 2] - data[0];
    sides[1] = data[1] - data[2 * size - 1];
  }

  prune({ weights: [xWeight, yWeight] }: PruningRule): void {
    const { rows, data, size } = this.list;
    const gap = (i: number, j: number): number =>
      square((data[2 * i] - data[2 * j]) * xWeight) + square((data[2 * i + 1] - data[2 * j + 1]) * yWeight);
    let left = 0;
    for (let i = 0, least = Infinity; i + 1 < size; i++) {
      const distance = gap(i, i + 1);
      if (distance < least) {
        least = distance;
        left = i;
      }
    }
    const right = left + 1;
    // The ends stay; elsewhere the point goes that leaves the smaller gap.
    const leftGoes = left > 0 && (right === size - 1 || gap(left - 1, right) < gap(left, right + 1));
    const [goes, stays] = leftGoes ? [left, right] : [right, left];
    this.log.leave(rows[goes], CLOSEST_PAIR, rows[stays]);
    this.list.remove(goes);
  }
}
