import { useState, type ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import { axisOf } from '../../../workers/explore/scale.ts';
import { Button } from '../../ui/Button.tsx';
import { useAnswer } from '../state/answers.ts';
import { clearLimits, useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { useView } from '../state/view.ts';
import { ColumnLimit } from './ColumnLimit.tsx';
import { isLimited } from './limits.ts';

/** Beyond these, a column is listed once it is sought or has a limit. */
const LISTED = 60;
const SEARCHABLE = 14;
/** More labels than this are names, which need no counts. */
const MOST_COUNTED = 1000;

export function LimitsPanel({ table: { columns } }: { table: Table }): ReactElement {
  const limits = useChoices((choices) => choices.limits);
  const logs = useView((view) => view.logs);
  const [search, setSearch] = useState('');
  const matching = [...columns.keys()].filter((at) => columns[at].name.toLowerCase().includes(search.toLowerCase()));
  const listed = matching.filter((at, i) => i < LISTED || isLimited(limits, columns[at]));
  const axes = listed.map((at) => axisOf(columns, at, logs.includes(at)));
  const counted = axes.filter(({ labels = 0 }) => labels <= MOST_COUNTED);
  const histograms = useAnswer('histograms', 'histograms', { limits, axes: counted })?.answer;
  return (
    <section className="limits" aria-label="Limits">
      <header>
        <h2>Limits</h2>
        {limits.length > 0 ? (
          <Button tone="link" onClick={clearLimits}>
            Clear all
          </Button>
        ) : (
          <span className="hint">Type, or drag on any plot</span>
        )}
      </header>
      {columns.length > SEARCHABLE && (
        <input
          type="search"
          aria-label="Find a column"
          placeholder={`Find among ${formatCount(columns.length)} columns`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="scrolling">
        {axes.map((axis) => (
          <ColumnLimit
            key={axis.column}
            column={columns[axis.column]}
            axis={axis}
            histogram={histograms?.[axis.column]}
          />
        ))}
        {matching.length > listed.length && (
          <p className="hint">Find the other {formatCount(matching.length - listed.length)} columns by name.</p>
        )}
        {matching.length === 0 && <p className="hint">No column has that in its name.</p>}
      </div>
    </section>
  );
}
