/** Named arrays, as NumPy and MATLAB store them, as one table. */
import { InputError } from '../../../../engine/messages/errors.ts';
import { listOf, quote } from '../../../../engine/messages/text.ts';
import { inPieces } from '../../bytes/chunks.ts';
import { checkTableSize } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import { layoutFromRoles, type Role } from '../../roles/layout.ts';
import type { Grid } from '../grid.ts';
import { choosePart } from '../parts.ts';

export interface Matrix {
  name: string;
  rows: number;
  /** 1 for a vector. */
  columns: number;
  /** The columns' names, if it is a table of records. */
  fields?: string[];
  cell(row: number, column: number): string;
}

/** By the names that pymoo, PlatEMO and MATLAB's own solvers use. A field of a struct goes by its last part. */
const OBJECTIVES = /(?:^|\.)(?:f|fval|objs?|popobj|objectives)$/i;
const FLAGS = /(?:^|\.)(?:is_?)?feas(?:ible)?$/i;
const COMPANIONS: [RegExp, Role][] = [
  [/(?:^|\.)(?:x|decs?|popdec|variables)$/i, 'variable'],
  [/(?:^|\.)(?:g|cons?|popcon|constraints)$/i, 'constraint'],
  // pymoo's CV also counts the equality constraints, which G lacks.
  [/(?:^|\.)cv$/i, 'constraint'],
  [FLAGS, 'constraint'],
];

function sideBySide(matrices: readonly Matrix[]): Pick<Grid, 'entries' | 'unit'> {
  const [{ rows }] = matrices;
  const width = matrices.reduce((sum, { columns }) => sum + columns, 0);
  checkTableSize(rows, width, 'matrix');
  const entries = inPieces(rows, (row) => {
    const cells: string[] = [];
    for (const matrix of matrices) for (let c = 0; c < matrix.columns; c++) cells.push(matrix.cell(row, c));
    return { cells, line: row + 1 };
  });
  return { entries, unit: 'Row' };
}

function withRoles(parts: readonly [Matrix, Role][]): Grid {
  const grid = sideBySide(parts.map(([matrix]) => matrix));
  const all = parts.flatMap(([{ name, columns }, role]) => Array.from({ length: columns }, () => ({ name, role })));
  const columns = all.map(({ name }) => (name ? { list: name, ...(FLAGS.test(name) && { flag: true }) } : {}));
  return { ...grid, declaration: { columns, guess: layoutFromRoles(all.map(({ role }) => role)) } };
}

export const matrixGrid = (matrix: Matrix): Grid =>
  matrix.fields ? { ...sideBySide([matrix]), names: matrix.fields } : withRoles([[matrix, 'objective']]);

/** Vectors of one length are the columns of a table. */
function vectorGrid(matrices: readonly Matrix[]): Grid | undefined {
  const vectors = matrices.filter(({ rows, columns }) => rows > 1 && columns === 1);
  if (vectors.length < 2 || vectors.some(({ rows }) => rows !== vectors[0].rows)) return undefined;
  return { ...sideBySide(vectors), names: vectors.map(({ name }) => name) };
}

/** MATLAB's vectors, and those that SciPy saves, are usually rows. */
const upright = (matrix: Matrix, rows: number): Matrix =>
  matrix.rows === 1 && matrix.columns === rows && rows > 1
    ? { name: matrix.name, rows, columns: 1, cell: (row) => matrix.cell(0, row) }
    : matrix;

/** `unread` names what the file holds beside arrays of numbers. */
export function matricesGrid(matrices: Matrix[], unread: string[], options: SyntaxOptions, notes: string[]): Grid {
  const tables = matrices.filter(({ rows, columns }) => rows > 0 && columns > 1);
  if (tables.length === 0) {
    const grid = vectorGrid(matrices);
    if (grid) return grid;
    const held = [...matrices.map(({ name }) => name), ...unread].slice(0, 10).map(quote);
    const only = held.length > 0 ? `, only ${listOf(held, 'and')}` : '';
    throw new InputError(`The file holds no plain matrix of numbers${only}. Save one with a row for each solution.`);
  }
  const names = tables.map(({ name }) => name);
  const likely = [
    names.filter((name) => name === 'F'),
    names.filter((name) => OBJECTIVES.test(name)),
    // A single row is more likely a setting, such as bounds.
    tables.filter(({ rows }) => rows > 1).map(({ name }) => name),
  ].find((some) => some.length > 0);
  const parts = choosePart('matrix', names, likely ?? names, options.matrix);
  const main = tables[names.indexOf(parts.chosen)];
  if (main.fields) return { ...matrixGrid(main), parts };

  const holderOf = ({ name }: Matrix): string => name.slice(0, name.lastIndexOf('.') + 1);
  const companions = COMPANIONS.flatMap(([pattern, role]): [Matrix, Role][] => {
    const named = matrices.filter((other) => other !== main && holderOf(other) === holderOf(main));
    const found = named
      .map((other) => upright(other, main.rows))
      .find(({ name, columns }) => pattern.test(name) && columns > 0);
    if (!found) return [];
    const fits = found.rows === main.rows;
    notes.push(
      fits
        ? `${quote(found.name)} holds the ${role}s.`
        : `${quote(found.name)} is left out, as it has another number of rows than ${quote(main.name)}.`,
    );
    return fits ? [[found, role]] : [];
  });
  const others = names.filter((name) => !companions.some(([matrix]) => matrix.name === name));
  return { ...withRoles([[main, 'objective'], ...companions]), parts: { ...parts, names: others } };
}
