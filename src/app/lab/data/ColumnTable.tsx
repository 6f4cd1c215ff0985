import { useState, type ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import { rolesOf, withDirection, withRole, type Layout, type Role } from '../../../formats/points/roles/layout.ts';
import type { DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { Select, type Option } from '../../ui/choices.tsx';

type Use = Exclude<Role, 'objective'> | 'minimize' | 'maximize';

const USES: Option<Use>[] = [
  { value: 'minimize', label: 'Objective, minimised' },
  { value: 'maximize', label: 'Objective, maximised' },
  { value: 'variable', label: 'Variable' },
  { value: 'constraint', label: 'Constraint' },
  { value: 'generation', label: 'Generation' },
  { value: 'run', label: 'Run' },
  { value: 'carried', label: 'Carried along' },
];

const SHOWN_VALUES = 3;
/** More columns than this are listed in steps. */
const LISTED = 100;

function withUse(layout: Layout, columns: number[], use: Use): Layout {
  if (use !== 'minimize' && use !== 'maximize') return withRole(layout, columns, use);
  const added = columns.filter((column) => !layout.objectives.includes(column));
  return withDirection(added.length > 0 ? withRole(layout, added, 'objective') : layout, columns, use === 'maximize');
}

/** For a file with no header and many columns, as PlatEMO writes. */
function RangeForm({ count, onApply }: { count: number; onApply(columns: number[], use: Use): void }): ReactElement {
  const [[first, last], setEnds] = useState(['1', String(count)]);
  const [use, setUse] = useState<Use>('variable');
  const columns = Array.from({ length: count }, (_, column) => column).filter(
    (column) => column + 1 >= Number(first) && column + 1 <= Number(last),
  );
  return (
    <div className="field-row column-range">
      Make columns
      <input
        aria-label="First column"
        inputMode="numeric"
        value={first}
        onChange={({ target }) => setEnds([target.value, last])}
      />
      to
      <input
        aria-label="Last column"
        inputMode="numeric"
        value={last}
        onChange={({ target }) => setEnds([first, target.value])}
      />
      <Select<Use>
        label="Role of these columns"
        value={use}
        options={USES.filter(({ value }) => value !== 'generation' && value !== 'run')}
        onChange={setUse}
      />
      <Button disabled={columns.length === 0} onClick={() => onApply(columns, use)}>
        Apply
      </Button>
    </div>
  );
}

interface ColumnTableProps {
  report: DataReport;
  layout: Layout;
  onChange(layout: Layout): void;
}

/** One line a column, so that a wide file needs no sideways scrolling. */
export function ColumnTable({ report, layout, onChange }: ColumnTableProps): ReactElement {
  const { columns, firstRows } = report;
  const [listed, setListed] = useState(LISTED);
  const roles = rolesOf(layout, columns.length);
  return (
    <>
      <div className="column-table scrolling">
        <table className="table" aria-label="Columns">
          <thead>
            <tr>
              <th scope="col">No.</th>
              <th scope="col" className="text">
                Column
              </th>
              <th scope="col" className="text">
                Role
              </th>
              <th scope="col" className="text">
                First values
              </th>
            </tr>
          </thead>
          <tbody>
            {columns.slice(0, listed).map(({ name }, column) => {
              const role = roles[column];
              const use = role !== 'objective' ? role : layout.maximize.includes(column) ? 'maximize' : 'minimize';
              return (
                <tr key={column} data-role={role}>
                  <td className="muted">{column + 1}</td>
                  <td className="text column-name" title={name}>
                    {name}
                  </td>
                  <td className="text">
                    <Select
                      label={`Role of ${name}`}
                      value={use}
                      options={USES}
                      onChange={(chosen) => onChange(withUse(layout, [column], chosen))}
                    />
                  </td>
                  <td className="text first-values">
                    {firstRows.slice(0, SHOWN_VALUES).map((cells, row) => (
                      <span key={row} title={cells[column]}>
                        {cells[column] || '–'}
                      </span>
                    ))}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {columns.length > listed && (
          <Button tone="link" onClick={() => setListed(listed + 5 * LISTED)}>
            Show more of the {formatCount(columns.length)} columns
          </Button>
        )}
      </div>
      {columns.length > (report.hasHeader ? 20 : 4) && (
        <RangeForm count={columns.length} onApply={(chosen, use) => onChange(withUse(layout, chosen, use))} />
      )}
    </>
  );
}
