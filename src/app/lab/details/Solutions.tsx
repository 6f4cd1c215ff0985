import { useVirtualizer } from '@tanstack/react-virtual';
import { Download } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { formatCount, formatInColumn, formatNumber, plural } from '../../../engine/messages/text.ts';
import type { SolutionsPage, SolutionsRequest } from '../../../workers/lab/views/results-protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { SortHeader } from '../../ui/SortHeader.tsx';
import { Select } from '../../ui/choices.tsx';
import { exportCsv } from '../state/exporting.ts';
import { useRunQuery, useViewpoint, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { setView, useView } from '../state/view.ts';

const PAGES: Query<SolutionsRequest, SolutionsPage> = {
  name: 'solutions',
  card: 'results',
  ask: (lab, request) => lab.solutions(request),
  intervalMs: 400,
};

const ROW_HEIGHT = 24;
/** Rows are asked for in blocks, so that a small scroll asks for nothing. */
const BLOCK = 40;
/** Browsers cap an element's height, so a longer list is shown a part at a time. */
const PART = 250_000;

const HELP: Record<string, string> = {
  Row: 'The order of arrival, from 0.',
  Born: 'The generation in which it was evaluated.',
  'Dominated by row': 'A solution, evaluated by this generation, that dominates it.',
};

export const cellText = (cell: number | string, format = (value: number) => formatNumber(value, 5)): string =>
  typeof cell === 'string' ? cell : Number.isNaN(cell) ? '–' : format(cell);

export function Solutions(): ReactElement {
  const { listed, selectedRow } = useView();
  const hasAll = useRun((state) => state.run?.info.spec.history === 'full');
  const [sort, setSort] = useState<SolutionsRequest['sort']>();
  const [part, setPart] = useState(0);
  const [first, setFirst] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);

  const page = useRunQuery(PAGES, {
    ...useViewpoint(),
    key: listed,
    sort,
    start: part * PART + first,
    count: 3 * BLOCK,
  });
  const { total = 0, sets = [], columns = [], rows = [], start = 0, key = '' } = page ?? {};
  const parts = Math.ceil(total / PART);
  if (part > 0 && part >= parts) setPart(0);
  // eslint-disable-next-line react-hooks/incompatible-library -- its values are read during this render only
  const virtualizer = useVirtualizer({
    count: Math.max(0, Math.min(PART, total - part * PART)),
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
    onChange: ({ range }) => setFirst(Math.max(0, Math.floor((range?.startIndex ?? 0) / BLOCK) - 1) * BLOCK),
  });
  const items = virtualizer.getVirtualItems();
  const rowAt = (index: number): SolutionsPage['rows'][number] | undefined => rows[part * PART + index - start];

  const toggleSort = (column: number): void => {
    setSort(
      sort?.column !== column
        ? { column, descending: false }
        : sort.descending
          ? undefined
          : { column, descending: true },
    );
    virtualizer.scrollToOffset(0);
  };
  const navigate = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    if (event.key === 'Enter' && selectedRow !== undefined) return setView({ tab: 'inspect' });
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const current = items.find(({ index }) => rowAt(index)?.row === selectedRow)?.index;
    const next = current === undefined ? (virtualizer.range?.startIndex ?? 0) : current + direction;
    if (!rowAt(next)) return;
    setView({ selectedRow: rowAt(next)?.row });
    virtualizer.scrollToIndex(next);
  };

  const options = [
    ...sets.map((set) => ({ value: set.key, label: set.label })),
    ...(hasAll ? [{ value: 'all', label: 'Every evaluation' }] : []),
  ];
  const partOptions = Array.from({ length: parts }, (_, i) => ({
    value: String(i),
    label: `${formatCount(i * PART + 1)} to ${formatCount(Math.min(total, (i + 1) * PART))}`,
  }));
  return (
    <>
      <div className="tab-tools">
        <Select label="Set" value={key} options={options} onChange={(chosen) => setView({ listed: chosen })} />
        <span className="hint">
          {plural(total, 'row')}
          {page?.hiddenColumns ? `; the CSV has ${plural(page.hiddenColumns, 'more column')}` : ''}
        </span>
        {parts > 1 && (
          <Select
            label="Part of the list"
            value={String(part)}
            options={partOptions}
            onChange={(chosen) => setPart(Number(chosen))}
          />
        )}
        <Button
          icon={Download}
          disabled={total === 0}
          onClick={() => void exportCsv(key, options.find(({ value }) => value === key)?.label ?? 'rows')}
        >
          Export CSV
        </Button>
      </div>
      <div
        ref={scroller}
        className="scrolling"
        tabIndex={0}
        role="group"
        aria-label="Solutions; the arrow keys select one, and Enter inspects it"
        onKeyDown={navigate}
      >
        <table className="table selectable" aria-label="Solutions" aria-rowcount={total + 1}>
          <thead>
            <tr>
              {columns.map((name, column) => (
                <SortHeader
                  key={column}
                  help={Object.hasOwn(HELP, name) ? HELP[name] : undefined}
                  sorted={sort?.column === column && (sort.descending ? 'desc' : 'asc')}
                  onToggle={() => toggleSort(column)}
                >
                  {name}
                </SortHeader>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: items.at(0)?.start ?? 0 }} />
            {items.map(({ index }) => {
              const { row, cells = [] } = rowAt(index) ?? {};
              return (
                <tr
                  key={index}
                  aria-rowindex={part * PART + index + 2}
                  aria-current={row !== undefined && row === selectedRow}
                  style={{ height: ROW_HEIGHT }}
                  onClick={() => setView({ selectedRow: row })}
                  onDoubleClick={() => setView({ tab: 'inspect' })}
                >
                  {cells.map((cell, column) => (
                    <td key={column} title={String(cell)}>
                      {cellText(cell, (value) => formatInColumn(value, page?.decimals[column]))}
                    </td>
                  ))}
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
          </tbody>
        </table>
        {page && total === 0 && <p className="empty">This set is empty in this generation.</p>}
      </div>
    </>
  );
}
