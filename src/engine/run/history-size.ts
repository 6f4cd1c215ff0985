import { LIMITS } from '../descriptors/limits.ts';
import { InputError } from '../messages/errors.ts';
import { formatCount } from '../messages/text.ts';
import type { Source } from './source.ts';
import type { RunSpec } from './spec.ts';
import type { Subject } from './subject.ts';

interface Run {
  spec: RunSpec;
  subject: Subject;
  source: Source;
}

/** Entry, exit, cause and reason of one row in one archive. */
const EVENT_BYTES = 13;

/** Whether every row's objectives must outlive its generation: for past generations, or to judge the last. */
export function keepsAllObjectives({ spec, subject }: Run): boolean {
  if (spec.history !== 'none') return true;
  return spec.indicators.some(({ id }) => !subject.front || id === 'dominated-members' || id === 'loss');
}

/** Refuses a run whose history would not fit in memory. */
export function checkHistorySize(run: Run, evaluations = run.source.evaluations): void {
  if (!keepsAllObjectives(run)) return;
  const { spec, subject } = run;
  const { objectives, variables } = subject.columns;
  const numbers = objectives.length + 1 + (spec.history === 'full' ? variables.length : 0);
  // One more history serves the best known front.
  const histories = 1 + (spec.history === 'none' ? 0 : spec.archivers.length);
  const bytesPerRow = 8 * numbers + 4 + EVENT_BYTES * histories;
  const fitting = Math.floor(LIMITS.historyBytes / bytesPerRow);
  if (evaluations <= fitting) return;

  const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;
  const lighter = spec.history === 'none' ? 'leave out the indicators' : 'set history to "none" on the command line';
  throw new InputError(
    `keeping ${formatCount(evaluations)} evaluations takes about ${megabytes(evaluations * bytesPerRow)}, ` +
      `above the limit of ${megabytes(LIMITS.historyBytes)}; use at most ${formatCount(fitting)}, or ${lighter}`,
    [spec.evaluations ? 'evaluations' : spec.generations ? 'generations' : 'problem'],
  );
}
