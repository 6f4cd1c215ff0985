import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import { FRONT } from '../../../workers/explore/protocol.ts';
import { usePalette } from '../../plots/palette.ts';
import { abridged } from '../../ui/abridged.ts';
import { SortHeader } from '../../ui/SortHeader.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import { MOST_MARKED, useSuggestedIds } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { hover, select, setView, useView } from '../state/view.ts';
import { StarButton } from './StarButton.tsx';
import { listedColumns, STANDINGS, valueText } from './texts.ts';

const ROW_PIXELS = 24;
/** Rows beyond each edge, so that the Tab key always finds the next one. */
const SPARE = 6;

/** ↑ and ↓ take the focus to the same button of the next row. */
function stepFocus(event: KeyboardEvent<HTMLTableRowElement>): void {
  const { key, target, currentTarget: row } = event;
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return;
  event.preventDefault();
  const next = key === 'ArrowUp' ? row.previousElementSibling : row.nextElementSibling;
  next?.querySelectorAll('button')[[...row.querySelectorAll('button')].findIndex((own) => own === target)]?.focus();
}

/** The designs that pass. The worker sorts them, and gives only those in view. */
export function DesignList({ table: { columns, named } }: { table: Table }): ReactElement {
  const shown = { limits: useChoices((choices) => choices.limits), dominated: useView((view) => view.listsAll) };
  const suggested = useSuggestedIds();
  const sort = useView((view) => view.sort);
  const selected = useView((view) => view.selected);
  const height = Math.round(ROW_PIXELS * usePalette().textScale);
  const [ref, size] = useSize();
  const [top, setTop] = useState(0);
  const count = Math.ceil((size?.height ?? 0) / height) + 2 * SPARE;
  const request = { ...shown, first: suggested.slice(0, MOST_MARKED), sort, start: Math.max(0, top - SPARE), count };
  const reply = useAnswer('list', 'list', size && request);
  const { designs = [], total = 0 } = reply?.answer ?? {};
  const start = Math.min(reply?.request.start ?? 0, total);
  const listed = listedColumns({ columns, named });
  // The names stay in view, and must leave room for the values.
  const longestName = size && size.width < 500 ? 16 : 40;

  const header = (at: number, name: string, text: boolean): ReactElement => {
    const sorted = sort?.column === at && (sort.descending ? 'desc' : 'asc');
    // The best come first, then the worst, and then the usual order.
    const first = columns[at].better === 'higher';
    const next = !sorted ? first : sort?.descending === first ? !first : undefined;
    const toggle = (): void => setView({ sort: next === undefined ? next : { column: at, descending: next } });
    return (
      <SortHeader key={at} text={text} sorted={sorted} onToggle={toggle}>
        {name}
      </SortHeader>
    );
  };
  const spacer = (rows: number): ReactElement | false =>
    rows > 0 && <tr aria-hidden style={{ height: rows * height }} />;
  return (
    <div
      ref={ref}
      className="scrolling design-list"
      onScroll={({ currentTarget }) => setTop(2 * Math.floor(currentTarget.scrollTop / height / 2))}
    >
      <table className="table" aria-label="Designs" aria-rowcount={total + 1} onPointerLeave={() => hover()}>
        <thead>
          <tr>
            {named ? (
              header(columns.length - 1, columns[columns.length - 1].name, true)
            ) : (
              <th scope="col" className="text">
                Design
              </th>
            )}
            <th scope="col" className="text">
              Standing
            </th>
            {listed.map(({ name, labels }, at) => header(at, name, labels !== undefined))}
          </tr>
        </thead>
        <tbody>
          {spacer(start)}
          {designs.map((design, i) => (
            <tr
              key={start + i}
              style={{ height }}
              aria-rowindex={start + i + 2}
              aria-current={design.id === selected}
              data-faint={design.standing !== FRONT || undefined}
              onPointerEnter={() => hover(design)}
              onFocus={() => hover(design)}
              onBlur={() => hover()}
              onKeyDown={stepFocus}
            >
              <th scope="row" className="text">
                <StarButton design={design} />
                <button type="button" title={`Show ${design.name}`} onClick={() => select(design.id)}>
                  {abridged(design.name, longestName)}
                </button>
              </th>
              <td className="text">
                {suggested.includes(design.id) ? <b className="suggested">Suggested</b> : STANDINGS[design.standing]}
              </td>
              {listed.map((column, at) => (
                <td key={at} className={column.labels && 'text'}>
                  {valueText(column, design.values[at])}
                </td>
              ))}
            </tr>
          ))}
          {spacer(total - start - designs.length)}
        </tbody>
      </table>
      {columns.length - Number(named) > listed.length && (
        <p className="hint">
          The CSV also has the other {formatCount(columns.length - Number(named) - listed.length)} columns.
        </p>
      )}
    </div>
  );
}
