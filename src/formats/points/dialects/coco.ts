/** COCO's archives of the bi-objective suite. */
import { filledWidth, type Entry } from '../cells/grid.ts';
import { layoutFromRoles, type Role } from '../roles/layout.ts';
import type { Declaration } from '../roles/shape.ts';
import { repeat, type Dialect } from './dialect.ts';

/** A merged archive names only its instance. */
const isMerged = (comments: string, rows: readonly Entry[]): boolean =>
  /^%\s*instance\s*=\s*\d+/m.test(comments) &&
  rows.every(({ cells }) => /^\s*\d+\s*$/.test(cells[0]) && filledWidth(cells) >= 3);

function declaration(comments: string, rows: readonly Entry[], notes: string[]): Declaration | undefined {
  const match = /^%\s*function eval\w* \| (\d{1,2}) objectives(?: \| (\d{1,4}) variables)?/m.exec(comments);
  if (!match && !isMerged(comments, rows)) return undefined;
  const objectives = Number(match?.[1] ?? 2);
  const width = Math.max(...rows.map(({ cells }) => filledWidth(cells)));
  const variables = Math.max(Number(match?.[2] ?? 0), width - 1 - objectives);
  const roles: Role[] = ['carried', ...repeat('objective', objectives), ...repeat('variable', variables)];
  notes.push('The file is a COCO archive: the evaluation number, then objectives, then variables.');
  const columns = roles.map((_, column) => (column === 0 ? { label: 'evaluation' } : {}));
  return { columns, guess: layoutFromRoles(roles), required: 1 + objectives, directed: true };
}

export const coco: Dialect = { declaration };
