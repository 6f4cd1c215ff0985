import { useState, type ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/choices.tsx';
import { USES, type Use } from './uses.ts';

/** Only one column can have each of these. */
const SINGLE: Use[] = ['generation', 'run', 'name'];

/** For a file with no header and many columns, as PlatEMO writes. */
export function RangeForm({
  count,
  onApply,
}: {
  count: number;
  onApply(columns: number[], use: Use): void;
}): ReactElement {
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
        options={USES.filter(({ value }) => !SINGLE.includes(value))}
        onChange={setUse}
      />
      <Button disabled={columns.length === 0} onClick={() => onApply(columns, use)}>
        Apply
      </Button>
    </div>
  );
}
