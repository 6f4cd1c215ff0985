import type { ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Winners } from '../../../engine/study/report/model.ts';
import { legendOf } from '../../../formats/study/wording.ts';
import { Published } from './Cell.tsx';
import { useTables } from './Controls.tsx';
import { ResultTable, widthOf } from './ResultTable.tsx';
import { Notes, usePaged, type ResultsProps } from './parts.tsx';

function WinnersTable({ winners: { title, rowHeads, evaluations, rows } }: { winners: Winners }): ReactElement {
  const name = `${title}, by evaluations`;
  return (
    <section className="result">
      <header>
        <h3>{name}</h3>
      </header>
      <div className="scrolling" role="group" aria-label={name} tabIndex={0}>
        <table className="table" aria-label={name}>
          <thead>
            <tr>
              {[...rowHeads, ...evaluations.map(formatCount)].map((head, i) => (
                <th key={i} scope="col" className={i < rowHeads.length ? 'text' : undefined}>
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ labels, winners, published }, row) => (
              <tr key={row}>
                {labels.map((label, i) => (
                  <th key={i} scope="row" className="text">
                    {label}
                  </th>
                ))}
                {winners.map((winner, i) => (
                  <td key={i}>
                    {winner ?? '–'} <Published text={published?.[i]} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** As much as can be redrawn every second while a study runs. */
const PAGE = { tables: 12, cells: 300 };

export function Tables(props: ResultsProps): ReactElement {
  const { report } = props;
  const all = useTables(props);
  const largest = all.reduce((most, { table }) => Math.max(most, table.rows.length * table.columns.length), 1);
  const [tables, more] = usePaged(all, Math.min(PAGE.tables, Math.ceil(PAGE.cells / largest)), 'table');
  const tested = all.some(({ table }) => table.columns.some(({ baseline }) => baseline));
  const widest = all.reduce((width, { table }) => Math.max(width, widthOf(table)), 0);
  const { values, marks, effect, source } = legendOf(report);
  return (
    <div className="study-body">
      <Notes report={report}>
        <p className="hint">
          {values} {tested && `A row's best is in bold. ${marks} ${effect}`} {source} Click a cell to see its median run
          in the Lab.
        </p>
      </Notes>
      <div
        className="results"
        style={{ gridTemplateColumns: `repeat(auto-fill, minmax(min(100%, ${widest / 16}rem), 1fr))` }}
      >
        {report.winners.map((winners, i) => (
          <WinnersTable key={i} winners={winners} />
        ))}
        {tables.map((placed) => (
          <ResultTable key={`${placed.position} ${placed.table.title}`} {...props} {...placed} />
        ))}
      </div>
      {more}
    </div>
  );
}
