/** COCO's archives of the bi-objective suite. */
import { layoutFromRoles, type Role } from '../roles/layout.ts';
import { repeat, type Declaration, type Dialect } from './dialect.ts';

function declaration(comments: string, width: number, notes: string[]): Declaration | undefined {
  const match = /^%\s*function eval\w* \| (\d{1,2}) objectives(?: \| (\d{1,4}) variables)?/m.exec(comments);
  if (!match) return undefined;
  const objectives = Number(match[1]);
  const variables = Math.max(Number(match[2] ?? 0), width - 1 - objectives);
  const roles: Role[] = ['carried', ...repeat('objective', objectives), ...repeat('variable', variables)];
  notes.push('The file is a COCO archive: the evaluation number, then objectives, then variables.');
  const columns = roles.map((_, column) => (column === 0 ? { label: 'evaluation' } : {}));
  return { columns, guess: layoutFromRoles(roles), required: 1 + objectives };
}

export const coco: Dialect = { declaration };
