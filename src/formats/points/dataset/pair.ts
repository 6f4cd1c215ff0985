/** A second file beside the first: its variables, or its true front. */
import { InputError } from '../../../engine/messages/errors.ts';
import { listOf, plural, quote } from '../../../engine/messages/text.ts';
import { gather, type Points } from '../../../engine/points/points.ts';
import type { Columns } from '../../../engine/run/subject.ts';
import { checkCells, checkColumns } from '../limits.ts';
import { movedLayout, withRole, type Layout } from '../roles/layout.ts';
import { columnNames, ownWidth } from '../roles/shape.ts';
import { outcomesOf } from './interpret.ts';
import type { PointData, Table } from './table.ts';
import { usableRows } from './tally.ts';

/** Appends the columns of `second`, whose rows pair with the table's by position, as jMetal's VAR does with FUN. */
export function pairVariables({ table, layout, front }: PointData, second: Table): PointData {
  if (second.rowCount !== table.rowCount) {
    const counts = `${plural(second.rowCount, 'row')}, but the points have ${plural(table.rowCount, 'row')}`;
    throw new InputError(`The file of variables has ${counts}; they pair by position, so the counts must agree.`);
  }
  // Columns that lists were spread into stay last, so that the positions of the files' own do not depend on them.
  const [own, more] = [table, second].map(ownWidth);
  const inserted = <T>(first: T[], others: T[]): T[] => first.toSpliced(own, 0, ...others.slice(0, more));
  const columns = inserted(table.columns, second.columns);
  checkColumns(columns.length);
  checkCells(columns.length * table.rowCount);
  const added = second.columns.slice(0, more).flatMap(({ header }, c) => (header === '' ? [] : [own + c]));
  const extend = (base: Layout): Layout => {
    const moved = movedLayout(base, (column) => (column < own ? column : column + more));
    return { ...withRole(moved, added, 'variable'), objectives: moved.objectives };
  };
  const notes = [...table.notes, `A second file gives ${plural(added.length, 'variable')}, paired by position.`];
  const cells = inserted(table.cells, second.cells);
  return { table: { ...table, columns, cells, notes, guess: extend(table.guess) }, layout: extend(layout), front };
}

/**
 * The usable rows of `front`, in the engine's signs and in the order of `columns`. Its objectives are found by name
 * where its header has them all, in the first file's places where neither has a header and both are as wide, and else
 * in their order. They are written in the same signs as the first file's.
 */
export function pairFront(first: PointData, { objectives: wanted, maximize }: Columns, front: Table): Points {
  const names = columnNames(front, front.guess);
  const byName = wanted.map((name) => names.findIndex((own, c) => own === name && front.columns[c].header));
  const named = !byName.includes(-1) && new Set(byName).size === wanted.length;
  const alike = [first.table, front].every(
    ({ columns }) => columns.length === names.length && columns.every(({ header }) => header === undefined),
  );
  const objectives = named ? byName : alike ? first.layout.objectives : front.guess.objectives;
  if (objectives.length !== wanted.length) {
    throw new InputError(
      `The front has ${plural(objectives.length, 'objective')}, but the points have ${wanted.length}. ` +
        `Give it ${wanted.length} columns, or a header with ${listOf(wanted.map(quote), 'and')}.`,
    );
  }
  const layout = {
    ...withRole(front.guess, objectives, 'objective'),
    objectives,
    maximize: objectives.filter((_, m) => maximize[m]),
  };
  const outcomes = outcomesOf(front, layout);
  const usable = usableRows(front, outcomes);
  if (usable.length === 0) throw new InputError('The front has no row that is both complete and feasible.');
  return gather(outcomes.objectives, usable);
}
