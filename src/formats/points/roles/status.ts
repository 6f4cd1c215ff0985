/** Columns that say how a trial ended. */
import { wordsOf } from './names.ts';

const UNFINISHED =
  /^(?:pruned|fail(?:s|ed|ure|ing)?|crash(?:ed)?|kill(?:ed)?|err(?:or(?:s|ed)?)?|exception|running|waiting|queued|abandoned|abort(?:ed)?|cancell?ed|interrupted|preempted|stopped|timeout|timed|timedout|mem(?:ory)?out|oom|dnf|diverged|incomplete|unfinished|unconverged|unsuccessful)$/;
/** A design may be a candidate and an order pending, so these tell only in a column where other words do. */
const PERHAPS_UNFINISHED =
  /^(?:pending|scheduled|staged|candidate|reserved|submitted|started|starting|progress|paused|suspended|broken|skipped|memory|stale|lost)$/;
const FINISHED =
  /^(?:complete|completed|finished|done|success|successful|succeeded|ok|terminated|converged|optimal|solved|feasible|valid|pass|passed|evaluated)$/;
const INFEASIBLE = /^(?:infeasible|unfeasible|invalid)$/;
const NEGATION = /^(?:no|not|non|never|without|0)$/;

type Ending = 'finished' | 'unfinished' | 'infeasible';

/** By the first word that tells, so "TrialState.PRUNED" and "failed: no memory" both do. Undefined if none does. */
export const endingOf = (cell: string): Ending | undefined => endingIn(wordsIn(cell));

const wordsIn = (cell: string): string[] =>
  wordsOf(cell.slice(0, 200).replace(/(?:error|fail(?:ure)?|crash)[ _-](?:free|safe|proof)/gi, ''));

function endingIn(words: readonly string[]): Ending | undefined {
  for (const [i, word] of words.entries()) {
    const negated = i > 0 && NEGATION.test(words[i - 1]);
    if (INFEASIBLE.test(word) || (negated && /^(?:feasible|valid)$/.test(word))) return 'infeasible';
    if (negated && /^(?:started|run|converge|finish)$/.test(word)) return 'unfinished';
    // That is how Ray Tune's trials succeed, but one may also be "terminated with error".
    if (word === 'terminated' && !negated) return endingIn(words.slice(i + 1)) ?? 'finished';
    if (FINISHED.test(word)) return negated ? 'unfinished' : 'finished';
    if (UNFINISHED.test(word) || PERHAPS_UNFINISHED.test(word)) return negated ? 'finished' : 'unfinished';
  }
  return undefined;
}

const speaksOfEnding = (cell: string): boolean =>
  endingIn(wordsIn(cell).filter((word, i, all) => !PERHAPS_UNFINISHED.test(word) || all[i - 1] === 'not')) !==
  undefined;

/** A "state" may also be Texas, or a random seed, so its cells must speak of endings. */
export const isStatus = (header: string, cells: readonly string[]): boolean =>
  /stat(?:e|us)(?:[\])>]|\s*[([].*[)\]])?$/i.test(header) && [...new Set(cells)].some(speaksOfEnding);
