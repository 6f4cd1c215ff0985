/** When to remove dominated members and truncate: the strategies of Shu, Shang, Ishibuchi and Nan (2022). */
import { choice, integer } from '../../descriptors/fields.ts';
import { LIMITS } from '../../descriptors/limits.ts';
import { InputError } from '../../messages/errors.ts';
import { formatCount } from '../../messages/text.ts';
import type { Points } from '../../points/points.ts';
import type { Limit } from '../../selection/limits.ts';
import type { Drop } from '../../selection/subset.ts';
import type { Archiver, ArchiverContext, ArchiverSetting, Reason } from '../archiver.ts';
import { sizeParameter } from '../parameters.ts';
import { BufferedSet } from './buffered-set.ts';

export const scheduleParameters = {
  size: sizeParameter(1, 'The most solutions that the archive keeps after maintenance. In between it may hold more.'),
  strategy: choice(
    { standard: 'Standard', lazy: 'Lazy', periodic: 'Periodic' },
    {
      label: 'Strategy',
      help: 'When to remove dominated members and truncate: every generation; only when above the size, which ends with the same members; or only every few generations.',
    },
  ).default('standard'),
  period: integer({
    label: 'Period',
    help: 'Generations from one maintenance to the next. A longer period takes less time and more memory.',
    min: 1,
    max: LIMITS.generations,
    when: { strategy: 'periodic' },
  }).default(10),
};

interface Schedule {
  size: number;
  strategy: 'standard' | 'lazy' | 'periodic';
  period: number;
}

/** The most members that a truncation can meet, as far as is known before the run. */
function mostCandidates({ size, strategy, period }: Schedule, setting: ArchiverSetting): number {
  const { batchSize = 0, generations = Infinity } = setting;
  const most = Math.max(size, batchSize) + batchSize * (strategy === 'periodic' ? period : 1);
  const offered = batchSize > 0 ? batchSize * generations : Infinity;
  return offered <= size ? 0 : Math.min(most, offered);
}

/** Refuses before the run what the truncation would refuse in the middle of it. */
export function checkSchedule(schedule: Schedule, setting: ArchiverSetting, limit: Limit): Schedule {
  const candidates = mostCandidates(schedule, setting);
  if (candidates <= limit.most) return schedule;
  const smaller = schedule.strategy === 'periodic' ? 'size, period or population' : 'size or population';
  throw new InputError(
    `lets up to ${formatCount(candidates)} solutions meet in one truncation, but ${limit.statement}; ` +
      `use a smaller ${smaller}, or the crowding archiver`,
    ['size'],
  );
}

/** `truncate` drops all but `size` of the non-dominated `candidates`, each for `reason`. */
export function scheduledArchiver(
  { size, strategy, period }: Schedule,
  context: ArchiverContext,
  reason: Reason,
  truncate: (candidates: Points, drop: Drop) => unknown,
): Archiver {
  const { generations } = context;
  const set = new BufferedSet(context.objectives, context.log);
  let generation = 0;
  let sizeBeforeMaintenance = 0;

  function isDue(): boolean {
    if (generation === 1) return false;
    if (strategy === 'standard' || generation === generations) return true;
    return sizeBeforeMaintenance > size && (strategy === 'lazy' || ((generations ?? 0) - generation) % period === 0);
  }

  function truncateIfFull(): void {
    if (set.size <= size) return;
    context.truncating(() => {
      const { rows, points } = set.members();
      truncate(points, (index, cause) => set.remove(rows[index], reason, cause === undefined ? cause : rows[cause]));
    });
  }

  return {
    add(batch) {
      generation++;
      sizeBeforeMaintenance = set.size + batch.rows.length;
      if (!isDue()) return set.append(batch);
      set.removeDominated(batch);
      truncateIfFull();
    },
    finish() {
      set.removeDominated();
      truncateIfFull();
    },
    get size() {
      return set.size;
    },
    get sizeBeforeMaintenance() {
      return sizeBeforeMaintenance;
    },
    members: () => set.members(),
  };
}
