/** Columns that say how a trial ended. */
import { wordsOf } from './names.ts';

const UNFINISHED =
  /^(?:pruned|fail(?:ed|ure|ing)?|crash(?:ed)?|kill(?:ed)?|error(?:ed)?|exception|running|waiting|pending|queued|scheduled|staged|candidate|reserved|submitted|started|starting|progress|abandoned|abort(?:ed)?|cancell?ed|interrupted|preempted|stopped|paused|suspended|broken|skipped|timeout|timed|timedout|memout|oom|memory|diverged|incomplete|unfinished|unconverged|unsuccessful|stale|lost)$/;
const FINISHED =
  /^(?:complete|completed|finished|done|success|successful|succeeded|ok|terminated|converged|optimal|solved|feasible|valid|pass|passed|evaluated)$/;
const INFEASIBLE = /^(?:infeasible|unfeasible|invalid)$/;
const NEGATION = /^(?:no|not|non|never|without)$/;

type Ending = 'finished' | 'unfinished' | 'infeasible';

/** By the first word that tells, so "TrialState.PRUNED" and "failed: no memory" both do. Undefined if none does. */
export function endingOf(cell: string): Ending | undefined {
  const words = wordsOf(cell.slice(0, 200));
  for (const [i, word] of words.entries()) {
    const negated = i > 0 && NEGATION.test(words[i - 1]);
    if (INFEASIBLE.test(word) || (negated && /^(?:feasible|valid)$/.test(word))) return 'infeasible';
    if (negated && /^(?:started|run)$/.test(word)) return 'unfinished';
    if (FINISHED.test(word)) return negated ? 'unfinished' : 'finished';
    if (UNFINISHED.test(word)) return negated ? 'finished' : 'unfinished';
  }
  return undefined;
}

/** A "state" may also be Texas, or a random seed, so its cells must speak of endings. */
export const isStatus = (header: string, cells: readonly string[]): boolean =>
  /stat(?:e|us)[\])>]?$/i.test(header) && [...new Set(cells)].some((cell) => endingOf(cell) !== undefined);
