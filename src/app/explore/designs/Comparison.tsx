import type { ReactElement, ReactNode } from 'react';
import { formatCount, formatNumber } from '../../../engine/messages/text.ts';
import type { Column, Design } from '../../../workers/explore/protocol.ts';
import { valueText } from './texts.ts';

interface ComparisonProps<D extends Design> {
  label: string;
  columns: Column[];
  designs: D[];
  /** The best is marked among these, where `designs` are only some of them. */
  among?: Design[];
  /** The others' differences are from this one. */
  baseline?: Design;
  heading?(design: D): ReactNode;
  standing?(design: D): string;
}

function Difference({ column, value, base }: { column: Column; value: number; base: number }): ReactNode {
  const difference = value - base;
  if (column.labels || !difference) return null;
  const sign = difference > 0 ? '+' : '−';
  const percent = Math.abs((100 * difference) / base);
  const share = percent >= 10 ? formatCount(Math.round(percent)) : formatNumber(percent, 2);
  const verdict = column.better && (difference > 0 === (column.better === 'higher') ? 'better' : 'worse');
  return (
    <small data-verdict={verdict} title={verdict && `${verdict === 'better' ? 'Better' : 'Worse'} than the baseline`}>
      {sign}
      {valueText(column, Math.abs(difference))}
      {column.better && base > 0 && percent >= 0.01 && percent < 1000 && <span>{` (${sign}${share}%)`}</span>}
    </small>
  );
}

/** Designs a column each, on screen and in the report. */
export function Comparison<D extends Design>(props: ComparisonProps<D>): ReactElement {
  const { label, columns, designs, among = designs, baseline, heading = ({ name }) => name, standing } = props;
  const rowOf = (column: Column, at: number): ReactElement => {
    const values = designs.map((design) => design.values[at]);
    const best =
      column.better &&
      among.length > 1 &&
      Math[column.better === 'lower' ? 'min' : 'max'](...among.map((design) => design.values[at]));
    return (
      <tr key={at}>
        <th scope="row">
          {column.name} {column.better && <small>{column.better === 'lower' ? '↓' : '↑'}&nbsp;better</small>}
        </th>
        {values.map((value, i) => (
          <td key={i}>
            {value === best ? (
              <mark title="The best of these">{valueText(column, value)}</mark>
            ) : (
              valueText(column, value)
            )}{' '}
            {baseline && <Difference column={column} value={value} base={baseline.values[at]} />}
          </td>
        ))}
      </tr>
    );
  };
  const rows = columns.map(rowOf);
  const objectives = columns.filter(({ better }) => better).length;
  return (
    <table className="table comparison" aria-label={label}>
      <thead>
        <tr>
          <th scope="col">Design</th>
          {designs.map((design) => (
            <th key={design.id} scope="col">
              {heading(design)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, objectives)}
        {standing && (
          <tr className="standing">
            <th scope="row">Standing</th>
            {designs.map((design) => (
              <td key={design.id}>{standing(design)}</td>
            ))}
          </tr>
        )}
      </tbody>
      <tbody>{rows.slice(objectives)}</tbody>
    </table>
  );
}
