import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Column, Histogram } from '../../../workers/explore/protocol.ts';
import { allowsLog, GUTTER, placer, valueAt, type Axis } from '../../../workers/explore/scale.ts';
import { briefText } from '../designs/texts.ts';
import { changeLimits, useOwnLimits } from '../state/choice.ts';
import { setView, useView } from '../state/view.ts';
import { Brush } from './Brush.tsx';
import { boundsOf, labelText, ticksOf, withBounds, without, withTicks, type Bounds } from './limits.ts';
import { NumberField } from './NumberField.tsx';

interface ColumnLimitProps {
  column: Column;
  axis: Axis;
  histogram?: Histogram;
}

/** An arrow key moves a bound by this share of its axis. */
const STEP = 0.02;

function Bars({ all, passing }: Histogram): ReactElement {
  const most = Math.max(...all);
  // A bin with a single design in it must still show.
  const bars = (counts: Int32Array): string =>
    Array.from(counts, (count, i) => (count > 0 ? `M${i} 100v-${6 + (94 * count) / most}h.86V100z` : '')).join('');
  return (
    <svg viewBox={`0 0 ${all.length} 100`} preserveAspectRatio="none" aria-hidden>
      <path className="all" d={bars(all)} />
      <path d={bars(passing)} />
    </svg>
  );
}

function NumberLimit({ column, axis, histogram }: ColumnLimitProps): ReactElement {
  const bounds = boundsOf(useOwnLimits(column), column);
  const field = (end: number): ReactElement => {
    const extreme = end === 0 ? column.low : column.high;
    const stepped = (direction: number): number => {
      const from = bounds[end] ?? extreme;
      const next = valueAt(axis, Math.max(axis.gaps ? GUTTER : 0, Math.min(1, placer(axis)(from) + direction * STEP)));
      return column.whole && Math.round(next) === from ? from + direction : column.whole ? Math.round(next) : next;
    };
    return (
      <NumberField
        label={`${column.name} at ${end === 0 ? 'least' : 'most'}`}
        placeholder={briefText(extreme)}
        value={bounds[end]}
        stepped={stepped}
        onChange={(value) =>
          changeLimits((now) => withBounds(now, column, boundsOf(now, column).with(end, value) as Bounds))
        }
      />
    );
  };
  return (
    <div className="bounds">
      {field(0)}
      <div className="histogram">
        {histogram && <Bars {...histogram} />}
        <Brush column={column} axis={axis} />
      </div>
      {field(1)}
    </div>
  );
}

const LISTED_LABELS = 8;

function LabelLimit({ column, histogram }: ColumnLimitProps): ReactElement {
  // A brush on another column must not cost a pass over a hundred thousand names.
  const own = useOwnLimits(column);
  const ticks = useMemo(() => ticksOf(own, column), [own, column]);
  const [search, setSearch] = useState('');
  const sought = search.trim().toLowerCase();
  const matching = useMemo(
    () => column.labels?.flatMap((label, i) => (label.toLowerCase().includes(sought) ? i : [])) ?? [],
    [column, sought],
  );
  const { labels = [] } = column;
  const listed = matching.slice(0, labels.length > 50 && !sought ? 3 : LISTED_LABELS);
  const set = (changed: boolean[]): void => changeLimits((now) => withTicks(now, column, changed));
  const only = (kept: number[]): void => {
    const wanted = new Set(kept);
    set(labels.map((_, i) => wanted.has(i)));
  };
  const most = Math.max(1, ...listed.map((i) => histogram?.all[i] ?? 0));
  return (
    <div className="labels">
      {labels.length > LISTED_LABELS && (
        <input
          type="search"
          aria-label={`Find in ${column.name}`}
          placeholder={`Find among ${formatCount(labels.length)}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {listed.map((i) => (
        <div key={i} style={{ '--share': (histogram?.passing[i] ?? 0) / most } as CSSProperties}>
          <label title={labels[i]}>
            <input type="checkbox" checked={ticks[i]} onChange={({ target }) => set(ticks.with(i, target.checked))} />
            <span className="clipped">{labelText(labels[i])}</span>
          </label>
          <button type="button" aria-label={`Only ${labelText(labels[i])}`} onClick={() => only([i])}>
            only
          </button>
          <span className="count">{histogram && formatCount(histogram.passing[i])}</span>
        </div>
      ))}
      {sought && matching.length > 1 && (
        <button type="button" onClick={() => only(matching)}>
          Only these {formatCount(matching.length)}
        </button>
      )}
      {matching.length > listed.length && (
        <p className="hint">and {formatCount(matching.length - listed.length)} more</p>
      )}
    </div>
  );
}

export function ColumnLimit(props: ColumnLimitProps): ReactElement {
  const { column, axis } = props;
  const limited = useOwnLimits(column).length > 0;
  const Better = column.better === 'lower' ? ArrowDown : ArrowUp;
  const toggleLog = (): void => {
    const others = useView.getState().logs.filter((at) => at !== axis.column);
    setView({ logs: axis.log ? others : [...others, axis.column] });
  };
  return (
    <div className="limit" role="group" aria-label={column.name} data-limited={limited || undefined}>
      <header>
        <h3 title={column.name}>{column.name}</h3>
        {column.better && (
          <span className="better" title={`${column.better === 'lower' ? 'Lower' : 'Higher'} is better`}>
            <Better size={11} aria-label={column.better} role="img" /> better
          </span>
        )}
        <span className="spacer" />
        {allowsLog(column) && (
          <button type="button" aria-label={`Log scale: ${column.name}`} aria-pressed={axis.log} onClick={toggleLog}>
            log
          </button>
        )}
        {limited && (
          <button
            type="button"
            aria-label={`Lift the limit on ${column.name}`}
            onClick={() => changeLimits((now) => without(now, column))}
          >
            <X size={13} aria-hidden />
          </button>
        )}
      </header>
      {column.labels ? <LabelLimit {...props} /> : <NumberLimit {...props} />}
    </div>
  );
}
