/** A column's role and direction as one choice. */
import { rolesOf, withDirection, withRole, type Layout, type Role } from '../../../formats/points/roles/layout.ts';
import type { Option } from '../../ui/choices.tsx';

export type Use = Exclude<Role, 'objective'> | 'minimize' | 'maximize';

export const USES: Option<Use>[] = [
  { value: 'minimize', label: 'Objective, minimised' },
  { value: 'maximize', label: 'Objective, maximised' },
  { value: 'variable', label: 'Variable' },
  { value: 'constraint', label: 'Constraint' },
  { value: 'name', label: 'Name' },
  { value: 'status', label: 'Status' },
  { value: 'generation', label: 'Generation' },
  { value: 'run', label: 'Run' },
  { value: 'carried', label: 'Carried along' },
];

export const isDirection = (use: Use): use is 'minimize' | 'maximize' => use === 'minimize' || use === 'maximize';

export const usesOf = (layout: Layout, count: number): Use[] =>
  rolesOf(layout, count).map((role, column) =>
    role !== 'objective' ? role : layout.maximize.includes(column) ? 'maximize' : 'minimize',
  );

export function withUse(layout: Layout, columns: number[], use: Use): Layout {
  if (!isDirection(use)) return withRole(layout, columns, use);
  const added = columns.filter((column) => !layout.objectives.includes(column));
  return withDirection(added.length > 0 ? withRole(layout, added, 'objective') : layout, columns, use === 'maximize');
}
