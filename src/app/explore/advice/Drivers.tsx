import type { CSSProperties, ReactElement } from 'react';
import { FEWEST_PAIRS } from '../../../engine/explore/association.ts';
import { formatCount, listOf, plural } from '../../../engine/messages/text.ts';
import type { Column, Driver } from '../../../workers/explore/protocol.ts';
import { valueText } from '../designs/texts.ts';
import { labelText } from '../limits/limits.ts';
import { clipped } from '../plots/ticks.ts';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { setView, useView } from '../state/view.ts';

/** A weaker correlation gets no sentence. */
const STRONG = 0.5;
const NAMED = { links: 2, steady: 3 };

const signed = (rho: number): string =>
  rho
    .toFixed(2)
    .replace(/^-0\.00/, '0.00')
    .replace('-', '−');
const percent = (share: number): string => `${Math.round(100 * share)}%`;

function sentencesOf(columns: Column[], drivers: Driver[]): string[] {
  const links = drivers
    .filter(({ steady }) => !steady)
    .flatMap(({ column, correlations = [] }) => correlations.map((rho = 0, m) => ({ column, m, rho })))
    .filter(({ rho }) => Math.abs(rho) >= STRONG)
    .sort((a, b) => Math.abs(b.rho) - Math.abs(a.rho))
    .slice(0, NAMED.links)
    .map(
      ({ column, m, rho }) =>
        `higher ${columns[column].name} goes with ${rho > 0 ? 'higher' : 'lower'} ${columns[m].name}`,
    );
  const steady = drivers.flatMap(({ column, steady: span }) => {
    const ends = new Set(span?.map((value) => valueText(columns[column], value)));
    return span ? `${columns[column].name} (${[...ends].join(' to ')})` : [];
  });
  const named =
    steady.length > NAMED.steady + 1
      ? [...steady.slice(0, NAMED.steady), `${steady.length - NAMED.steady} more`]
      : steady;
  const weak = drivers.some(({ correlations, steady: span }) => correlations && !span);
  return [
    links.length > 0 && `Along the front, ${links.join(', and ')}.`,
    links.length === 0 && weak && 'Along the front, no varying number rises or falls strongly with an objective.',
    steady.length > 0 && `Nearly constant on the front: ${listOf(named, 'and')}.`,
  ].filter((sentence) => sentence !== false);
}

function plot(variable: number, objective: number): void {
  const { scatter } = useView.getState();
  setView({ mode: '2d', scatter: [...new Set([variable, objective, ...scatter])].slice(0, scatter.length) });
}

function Rows({ columns, driver }: { columns: Column[]; driver: Driver }): ReactElement {
  const { column: at, correlations, shares, steady } = driver;
  const { name, labels = [] } = columns[at];
  const note = steady && <small> nearly constant</small>;
  return (
    <tbody>
      <tr>
        <th scope="row" title={name}>
          {name}
          {note}
        </th>
        {shares && (
          <td className="text muted" colSpan={shares[0].best.length}>
            share of the best quarter in each
          </td>
        )}
        {correlations?.map((rho, m) => (
          <td key={m} data-sign={rho && Math.sign(rho)} style={{ '--strength': Math.abs(rho ?? 0) } as CSSProperties}>
            <button type="button" title={`Plot ${columns[m].name} against ${name}`} onClick={() => plot(at, m)}>
              {rho === undefined ? '–' : signed(rho)}
            </button>
          </td>
        ))}
      </tr>
      {shares?.map(({ label, front, passing, best }) => (
        <tr key={label} className="share">
          <th
            scope="row"
            title={`${labelText(labels[label])}: ${percent(front)} of the front, and ${percent(passing)} of all that pass`}
          >
            {labelText(labels[label])} <small>{percent(front)} of front</small>
          </th>
          {best.map((share, m) => (
            <td key={m} style={{ '--strength': share } as CSSProperties}>
              {percent(share)}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

/** How each variable goes with each objective, among the non-dominated designs that pass. */
export function Drivers({ table: { columns, objectives } }: { table: Table }): ReactElement {
  const answer = useAnswer('drivers', 'drivers', { limits: useChoices((choices) => choices.settled) })?.answer;
  if (!answer) return <p className="empty">Measuring…</p>;
  const { front, drivers, omitted } = answer;
  if (!drivers) {
    return (
      <p className="empty">
        The front has {plural(front, 'design')} within the limits, and it takes {FEWEST_PAIRS} to see a pattern.
      </p>
    );
  }
  if (drivers.length === 0) return <p className="empty">Beside its objectives, the table has no column that varies.</p>;
  return (
    <div className="scrolling drivers">
      <p>{sentencesOf(columns, drivers).join(' ')}</p>
      <table className="table" aria-label="Variables against objectives">
        <thead>
          <tr>
            <th scope="col">Rank correlation</th>
            {columns.slice(0, objectives).map(({ name }, m) => (
              <th key={m} scope="col" title={name}>
                {clipped(name, 130)}
              </th>
            ))}
          </tr>
        </thead>
        {drivers.map((driver) => (
          <Rows key={driver.column} {...{ columns, driver }} />
        ))}
      </table>
      <p className="hint">
        These are associations among the {formatCount(front)} non-dominated designs that pass. They do not show that
        changing a variable would change an objective.
        {omitted > 0 && ` ${plural(omitted, 'further variable is', 'further variables are')} not shown.`}
      </p>
    </div>
  );
}
