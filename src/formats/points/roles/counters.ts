/** Columns of numbers that measure nothing: counters, dates and time stamps. */
import { wordsOf } from './names.ts';

const ID = /^(?:ids?|idx|index|no|nr|num|number|#|counter|key)$/;
const THING =
  /^(?:trial|design|individual|ind|solution|sol|candidate|case|sample|point|experiment|exp|config|configuration|variant|alternative|option|scenario|member|item|entry|record|row|job|task|arm|model|run|test|sim|simulation|eval|evaluation|iter|iteration|particle|serial|seq)$/;
/** A "sample number" may also say how many samples were taken. */
const AMOUNT = /^(?:sample|point|particle|task|job|item|member|test|eval|evaluation|iter|iteration)num(?:ber)?$/;
/** These count too, but may also be a cost. */
const PROGRESS = /^(?:step|epoch|round|rank|i)$/;

const DATE = /^(?:date|datetime|timestamp)$/;
const MOMENT =
  /^(?:time|ts|epoch|unix|start|started|end|ended|finished|created|updated|completed|submitted|logged|recorded|modified|at)$/;

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, in the years 2001 to 2039. */
const isUnixTime = (value: number): boolean =>
  [1e9, 1e12, 1e15, 1e18].some((unit) => value >= unit && value < 2.2 * unit);

/** A log spans a few years at most, whereas run times of 1 to 2 s in nanoseconds would span decades. */
const areTimeStamps = (values: readonly number[]): boolean =>
  values.every((value) => isUnixTime(value) && Math.abs(value / values[0] - 1) < 0.1);

/** 0, 1, 2... or 1, 2, 3..., perhaps starting again, as it does with each generation. */
const counts = (values: readonly number[]): boolean =>
  (values[0] === 0 || values[0] === 1) &&
  values.length > 1 &&
  values[1] === values[0] + 1 &&
  values.every((value, i) => value === values[0] || value === values[i - 1] + 1);

/** "surely" whatever else the file holds; "perhaps" only if two objectives remain without it. */
export function measuresNothing(header: string, cells: readonly string[]): 'surely' | 'perhaps' | undefined {
  const words = wordsOf(header);
  const last = words.at(-1) ?? '';
  const values = cells.filter(Boolean).map(Number);
  // A "due date penalty" is no date.
  const dated =
    (DATE.test(words[0]) || DATE.test(last)) && (words.length === 1 || values.every((value) => value > 10_000));
  if (dated || words.join('').endsWith('timestamp')) return 'surely';
  if (words.some((word) => MOMENT.test(word) || DATE.test(word)) && areTimeStamps(values)) return 'surely';

  const joined = /^(.+?)(ids?|idx|index|no|nr|num|number)$/.exec(words.join(''));
  const amount = AMOUNT.test(words.join(''));
  const numbersThings = joined !== null && THING.test(joined[1]) && !amount;
  // pandas' `reset_index()` writes "level_0" where "index" is taken.
  const thing = (words.length === 1 && THING.test(last)) || header === 'level_0';
  if (!values.every(Number.isInteger)) return undefined;
  if (numbersThings) return 'surely';
  if (counts(values)) {
    if (thing || (words.length === 1 && ID.test(last))) return 'surely';
    return amount || ID.test(last) || THING.test(last) || PROGRESS.test(last) ? 'perhaps' : undefined;
  }
  // What is left of a counter once its rows have been filtered or sorted.
  const distinct = values.length > 1 && new Set(values).size === values.length;
  const rising = values.every((value, i) => i === 0 || value > values[i - 1]);
  const shuffled = Math.min(...values) >= 0 && Math.max(...values) <= values.length;
  return (thing || amount || (words.length === 1 && ID.test(last))) && distinct && (rising || shuffled)
    ? 'perhaps'
    : undefined;
}
