/** Fits a table to a page of so many characters: long texts wrap, and a wide table is turned or cut into blocks. */
import type { Grid } from './grid.ts';
import { cellText, type CellText } from './wording.ts';

/** Between two columns. */
export const GUTTER = 2;
/** A longer text wraps. */
const WIDEST_CELL = 40;

/** Some of a table's columns, after those that name its rows. */
export interface Block extends Pick<Grid, 'heads' | 'labelColumns' | 'body' | 'footer'> {
  widths: number[];
}

/** Breaks at spaces, and within a word only if that is longer than a line. */
export function wrap(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    for (const piece of word.match(new RegExp(`.{1,${width}}`, 'gsu')) ?? []) {
      const last = lines[lines.length - 1];
      if (last && last.length + 1 + piece.length > width) lines.push(piece);
      else lines[lines.length - 1] = last ? `${last} ${piece}` : piece;
    }
  }
  return lines;
}

/** The columns as rows, and the footer's lines as further columns. */
function turned(grid: Grid): Grid {
  const { heads, labelColumns, body, footer, columnsHead = '' } = grid;
  const rows = [...body, ...footer];
  const nameOf = (row: CellText[]): string =>
    row
      .slice(0, labelColumns)
      .flatMap(({ value }) => value || [])
      .join(', ');
  return {
    ...grid,
    heads: [columnsHead, ...rows.map(nameOf)],
    labelColumns: 1,
    body: heads.slice(labelColumns).map((value, i) => [{ value }, ...rows.map((row) => row[labelColumns + i])]),
    footer: [],
  };
}

function blocksOf({ heads, labelColumns, body, footer, prose, columnsHead }: Grid, page: number): Block[] {
  const natural = heads.map((head, i) =>
    [...body, ...footer].reduce((width, row) => Math.max(width, cellText(row[i]).length), head.length),
  );
  const widths = natural.map((width) => Math.min(width, prose ? page >> 2 : WIDEST_CELL));
  if (prose) widths[1] = Math.min(natural[1], page - GUTTER - widths[0]);
  const repeated = columnsHead === undefined && labelColumns === heads.length ? 1 : labelColumns;
  const [names, others] = [[...heads.keys()].slice(0, repeated), [...heads.keys()].slice(repeated)];
  const widthOf = (columns: number[]): number => columns.reduce((sum, i) => sum + GUTTER + widths[i], -GUTTER);
  const cut = (most: number): number[][] =>
    others.reduce<number[][]>((groups, i) => {
      const last = groups.at(-1);
      if (last && last.length < most && widthOf([...names, ...last, i]) <= page) last.push(i);
      else groups.push([i]);
      return groups;
    }, []);
  const full = cut(Infinity);
  // Blocks of like size read better than full ones and a stub.
  const even = cut(Math.ceil(others.length / full.length));
  return (even.length === full.length ? even : full).map((group) => {
    const pick = <T>(row: T[]): T[] => [...names, ...group].map((i) => row[i]);
    return { heads: pick(heads), labelColumns, body: body.map(pick), footer: footer.map(pick), widths: pick(widths) };
  });
}

export function fit(grid: Grid, page: number): { blocks: Block[]; turned: boolean } {
  const upright = blocksOf(grid, page);
  const other = upright.length > 1 && grid.columnsHead !== undefined ? blocksOf(turned(grid), page) : upright;
  return other.length < upright.length ? { blocks: other, turned: true } : { blocks: upright, turned: false };
}
