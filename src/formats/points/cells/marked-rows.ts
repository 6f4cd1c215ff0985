/** Rows whose label begins as a comment does: "#1", "% of best", "//base". */
import type { Separator } from '../options.ts';
import { columnOf, filledWidth, mostCommon, type Entry } from './grid.ts';
import { isList } from './lists.ts';
import { isAbsent, isNumberInAnyStyle } from './numbers.ts';
import { splitterFor } from './separator.ts';
import { isQuantity } from './units.ts';

const isNumber = (cell: string): boolean => isNumberInAnyStyle(cell) || isQuantity(cell) || isList(cell);

/**
 * Gives a comment its cells if it fits the table. Undefined unless there is a header whose first column holds labels:
 * above numbers, "#3,4" is a row that someone has taken out.
 */
export function markedRows(sample: readonly Entry[], separator: Separator): ((entry: Entry) => Entry) | undefined {
  const split = splitterFor(separator);
  const rows = sample.filter(({ cells }) => cells.length > 0);
  const data = rows.filter(({ cells }) => cells.some(isNumber));
  const above = rows.slice(0, data.length > 0 ? rows.indexOf(data[0]) : 10);
  const usual = mostCommon((data.length > 0 ? data : above.slice(-1)).map(({ cells }) => cells.length));
  const fitting = above.filter(({ cells }) => cells.length === usual);
  // A row of groups above the header has gaps.
  const width = Math.max(2, ...fitting.map(({ cells }) => filledWidth(cells)));
  const header = fitting.find(({ cells }) => filledWidth(cells) === width);
  const firsts = columnOf(data, 0);
  if (!header || 2 * firsts.filter((cell) => isNumber(cell) || cell === '').length > firsts.length) return undefined;

  const numeric = header.cells.map((_, column) => {
    const cells = columnOf(data, column);
    return column > 0 && 2 * cells.filter(isNumber).length > cells.length;
  });
  return (entry) => {
    const { comment, line } = entry;
    const cells = comment !== undefined && line > header.line ? split(comment) : undefined;
    if (!cells || cells.length < width || filledWidth(cells) > width || !cells.slice(1).some(isNumber)) return entry;
    // Between spaces, a marker that stands alone is no label.
    if (separator === 'space' && /^[#%/]+$/.test(cells[0])) return entry;
    // With a label right after the marker, a word among its numbers is a slip to report.
    if (separator !== 'space' && /^[#%/]+\w/.test(cells[0])) return { cells, line };
    return cells.every((cell, c) => !numeric[c] || isNumber(cell) || isAbsent(cell)) ? { cells, line } : entry;
  };
}
