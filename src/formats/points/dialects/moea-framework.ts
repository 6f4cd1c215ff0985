/** MOEA Framework's result files, which declare their columns in comments. */
import { filledWidth, type Entry } from '../cells/grid.ts';
import { layoutFromRoles } from '../roles/layout.ts';
import type { ColumnInfo, Declaration } from '../roles/shape.ts';
import { repeat, type Dialect } from './dialect.ts';

/** Where a constraint such as `LessThanOrEqual(0.0,1.0E-10)` is met. Without a definition only 0 is. */
function feasibleRange(definition: string | undefined): ColumnInfo['feasible'] {
  if (definition === undefined) return { min: 0, max: 0 };
  const [, kind, list = ''] = /(\w+)\((.*)\)/.exec(definition) ?? [];
  const [first, second = 0, third = 0] = list.split(',').map(Number).filter(Number.isFinite);
  if (first === undefined) return undefined;
  const ranges = new Map([
    ['LessThanOrEqual', { max: first + second }],
    ['LessThan', { max: first - second }],
    ['GreaterThanOrEqual', { min: first - second }],
    ['GreaterThan', { min: first + second }],
    ['Equal', { min: first - second, max: first + second }],
    ['Between', { min: first - third, max: second + third }],
  ]);
  return ranges.get(kind);
}

function declaration(comments: string, rows: readonly Entry[], notes: string[]): Declaration | undefined {
  const width = filledWidth(rows[0].cells);
  const property = (name: string): string | undefined =>
    new RegExp(`^#\\s*${name}\\s*=\\s*(.*)$`, 'm').exec(comments)?.[1];
  const [variables, objectives, constraints] = ['Variables', 'Objectives', 'Constraints'].map((name) =>
    Number(property(`(?:NumberOf)?${name}`) ?? 0),
  );
  if (![variables, objectives, constraints].every((count) => Number.isInteger(count) && count >= 0)) return undefined;
  if (objectives === 0) return undefined;

  const fit = [
    [variables, constraints],
    [0, constraints],
    [0, 0],
    [variables, 0],
  ].find(([before, after]) => before + objectives + after === width);
  if (!fit) {
    notes.push(
      `The comments declare ${objectives} objectives, but the width of the rows does not fit; check the roles.`,
    );
    return undefined;
  }
  const [before, after] = fit;
  notes.push('The file is a MOEA Framework result; the width of its rows decides which declared columns they hold.');
  const roles = [...repeat('variable', before), ...repeat('objective', objectives)];
  const columns: Declaration['columns'] = roles.map(() => ({}));
  const maximize = [...roles.keys()].filter((column) =>
    property(`Objective\\.${column - before + 1}\\.Definition`)?.includes('Maximize'),
  );
  if (maximize.length > 0) {
    notes.push(
      'Some such files store maximised objectives negated, and must then be read as minimised; use the option "minimize".',
    );
  }
  for (let i = 1; i <= after; i++) {
    const feasible = feasibleRange(property(`Constraint\\.${i}\\.Definition`));
    if (!feasible) notes.push(`Constraint ${i} is of a kind that is not checked here, and is only carried along.`);
    roles.push(feasible ? 'constraint' : 'carried');
    columns.push({ feasible });
  }
  return { columns, guess: layoutFromRoles(roles, maximize), directed: true };
}

export const moeaFramework: Dialect = { declaration };
