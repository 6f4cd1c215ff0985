import { LIMITS } from '../descriptors/limits.ts';
import { InputError } from '../messages/errors.ts';
import { formatCount } from '../messages/text.ts';
import type { Plan } from './plan.ts';

/** Entry, exit, cause and reason of one row in one archive. */
const EVENT_BYTES = 13;

/** Whether every row's objectives must outlive its generation: for past generations, or to judge the last. */
export function keepsAllObjectives({ spec, subject }: Plan): boolean {
  if (spec.history !== 'none') return true;
  return spec.indicators.some(({ id }) => !subject.front || id === 'dominated-members');
}

/** Refuses a run whose history would not fit in memory, before it starts. */
export function checkHistorySize(plan: Plan): void {
  if (!keepsAllObjectives(plan)) return;
  const { spec, subject, source } = plan;
  const { objectives, variables } = subject.columns;
  const numbers = objectives.length + 1 + (spec.history === 'full' ? variables.length : 0);
  // One more history serves the best known front.
  const histories = 1 + (spec.history === 'none' ? 0 : spec.archivers.length);
  const bytesPerRow = 8 * numbers + 4 + EVENT_BYTES * histories;
  const fitting = Math.floor(LIMITS.historyBytes / bytesPerRow);
  if (source.evaluations <= fitting) return;

  const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;
  const lighter = spec.history === 'none' ? 'leave out the indicators' : 'set history to "none" on the command line';
  throw new InputError(
    `keeping ${formatCount(source.evaluations)} evaluations takes about ${megabytes(source.evaluations * bytesPerRow)}, ` +
      `above the limit of ${megabytes(LIMITS.historyBytes)}; use at most ${formatCount(fitting)}, or ${lighter}`,
    [spec.evaluations ? 'evaluations' : spec.generations ? 'generations' : 'problem'],
  );
}
