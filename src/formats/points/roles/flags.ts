/** Columns that say with true or false whether a row is feasible. */
import { isAbsent } from '../cells/numbers.ts';
import { wordsOf } from './names.ts';
import type { ColumnInfo } from './shape.ts';

const TRUE = /^(?:true|t|yes|y|wahr|ja|vrai|oui|verdadero|sí|ok|pass(?:ed)?|feasible|valid|[✓✔✅]\ufe0f?)$/i;
const FALSE = /^(?:false|f|no|n|falsch|nein|faux|non|falso|fail(?:ed)?|infeasible|invalid|[✗✘❌])$/i;

/** Undefined for any other word. */
export function truthOf(word: string): boolean | undefined {
  const text = word.trim();
  return TRUE.test(text) ? true : FALSE.test(text) ? false : undefined;
}

const MET = /^(?:(?:is)?(?:feasible|valid)|feasibility|validity|feas|admissible)$/;
const BROKEN = /^(?:is)?(?:(?:in|un|non)feasible|invalid|infeas|violated)$/;
/** These make a flag only of a column that the user lists as a constraint. */
const MET_IF_ASKED = /^(?:ok|pass(?:ed|es)?|success(?:ful)?|converged|satisfied|met|meets|safe|stable|fits)$/;
const BROKEN_IF_ASKED = /^(?:violat\w*|fail\w*|error|crashed|broken|unsafe|unstable|rejected|exceed\w*)$/;
/** "n_valid" counts something, and "valid_loss" and "cross_valid" are about validation. */
const OTHER_SENSE =
  /^(?:n|num|number|count|use|pct|percent|frac|fraction|ratio|rate|cross|padding|split|loss|acc|accuracy|err|errors?|score|auc|f1)$/;
/** As in "Feasible (Y/N)". */
const LEGEND = /(?<=\w\??)\s*[([].*[/=].*[)\]]$/s;

interface Flag {
  info: Pick<ColumnInfo, 'flag' | 'blankMeets'>;
  /** Its name says that it is about feasibility. */
  named: boolean;
}

export function flagOf(header: string, cells: readonly string[]): Flag | undefined {
  const filled = [...new Set(cells)].filter((cell) => !isAbsent(cell) || truthOf(cell) !== undefined);
  const digits = filled.some((cell) => truthOf(cell) === undefined);
  if (
    filled.length === 0 ||
    !filled.every((cell) => truthOf(cell) !== undefined || /^[01](?:[.,]0*)?(?:e\+?0+)?$/.test(cell))
  )
    return undefined;

  const words = wordsOf(header.replace(LEGEND, '')).filter((word) => word !== 'flag');
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const telling = [words.at(-1) ?? '', ...(words[0] === 'is' || words.length === 2 ? words : [])];
  const named = telling.some((word) => MET.test(word) || BROKEN.test(word)) && !has(OTHER_SENSE);
  // 0 and 1 under any other name are values of a constraint, met at 0.
  if (digits && !named && !has(MET_IF_ASKED)) return undefined;
  const flag = (has(BROKEN) || has(BROKEN_IF_ASKED)) === has(/^(?:not|non|no)$/);
  // Such a column is often filled in only for the rows that fail.
  const onlyMarks = !flag && filled.every((cell) => truthOf(cell) ?? cell.startsWith('1'));
  return { info: { flag, ...(onlyMarks && { blankMeets: true }) }, named };
}
