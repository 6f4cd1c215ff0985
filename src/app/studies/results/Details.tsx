import type { ReactElement } from 'react';
import { groupBy } from '../../../engine/study/report/group-by.ts';
import { scalesGrid, SETUP } from '../../../formats/study/grid.ts';
import { describeGaps, type CellText } from '../../../formats/study/wording.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { variesSize } from '../charts/SizeCharts.tsx';
import { describeGrid } from '../describe.ts';
import type { ResultsProps } from './parts.tsx';

/** What was run, which runs have no result and why, every setting, and how the sets were measured. */
export function Details({ study, report }: ResultsProps): ReactElement {
  const [count, ...gaps] = describeGaps(report, undefined, 'pending');
  const { title, heads, body } = scalesGrid(report);
  return (
    <div className="study-body">
      <section className="study-notes">
        <h3>Grid</h3>
        <p>{describeGrid(study.record.spec)}</p>
        {report.factors.slice(1, -1).map(({ key, label, levels }) => (
          <p key={key}>
            <span className="muted">{label}:</span> {levels.map((level) => level.label).join('; ')}
          </p>
        ))}
        {study.record.spec.checkpoints === undefined && (
          <p className="hint">For curves against evaluations, edit a copy and give “Points per curve”.</p>
        )}
        {!variesSize(study) && report.sizeCharts.length === 0 && (
          <p className="hint">
            For charts against the archive's size, edit a copy and add that size under “Varied parameters”.
          </p>
        )}
      </section>
      <section className="study-notes">
        <h3>Runs</h3>
        <p>{count}</p>
        {gaps.length > 0 && (
          <ul>
            {gaps.map((gap, i) => (
              <li key={i}>{gap}</li>
            ))}
          </ul>
        )}
        {report.runs.timeout > 0 && (
          <p className="hint">
            To allow more time, edit a copy and raise its time limit. The finished runs carry over.
          </p>
        )}
      </section>
      <section className="result">
        <header>
          <h3>{SETUP}</h3>
        </header>
        <table className="table setup" aria-label={SETUP}>
          <tbody>
            {groupBy(report.setup, ({ label }) => label).map((lines) => (
              <tr key={lines[0].label}>
                <th scope="row" className="text">
                  {lines[0].label}
                </th>
                <td>
                  {lines.map(({ text }, i) => (
                    <p key={i}>{text}</p>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {body.length > 0 && (
        <section className="result">
          <header>
            <h3>{title}</h3>
          </header>
          <div className="scrolling" role="group" aria-label={title} tabIndex={0}>
            <DataTable<CellText[]>
              label={title}
              columns={heads.map((header, i) => ({ id: header, header, text: true, cell: (row) => row[i].value }))}
              rows={body}
              keyOf={([{ value }]) => value}
            />
          </div>
        </section>
      )}
    </div>
  );
}
