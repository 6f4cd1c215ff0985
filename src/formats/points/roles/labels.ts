/** Finds the column that names the rows. */
import { isList } from '../cells/lists.ts';
import { isAbsent, isNumberInAnyStyle } from '../cells/numbers.ts';
import { truthOf } from './flags.ts';
import { wordsOf } from './names.ts';

const NAME = /^(?:name|label|title)$/;
const THING =
  /^(?:design|model|id|index|variant|option|candidate|solution|alternative|method|system|config|trial|case)$/;
const MOMENT =
  /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}|\d:\d\d|^\d{1,2}[ -]\p{L}{3,9}[ -]\d{2,4}$|^\p{L}{3,9} \d{1,2}, \d{4}$/u;
/** A path, an address or a piece of data. */
const TECHNICAL = /^[[{(]|[/\\]|\.[a-z]\w{1,3}$|^[\da-f-]{32,}$/i;
const LONGEST = 100;

/** How well a column would name the rows; 0 if not at all. */
export function namingScore(header: string, cells: readonly string[]): number {
  const labels = cells.filter((cell) => !isAbsent(cell));
  const unique = labels.length > 1 && labels.length >= 0.9 * cells.length && new Set(labels).size === labels.length;
  const mostly = (test: (cell: string) => boolean): boolean => 2 * labels.filter(test).length > labels.length;
  const other = (cell: string): boolean =>
    isNumberInAnyStyle(cell) ||
    isList(cell) ||
    MOMENT.test(cell) ||
    truthOf(cell) !== undefined ||
    cell.length > LONGEST;
  if (!unique || mostly(other)) return 0;
  const last = wordsOf(header).at(-1) ?? '';
  if (NAME.test(last)) return 3;
  const technical = mostly((cell) => TECHNICAL.test(cell));
  return THING.test(last) ? 2 : technical ? 0 : 1;
}
