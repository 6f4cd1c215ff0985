/** What the tabs of a study's results share. */
import { useState, type ReactElement, type ReactNode } from 'react';
import { plural } from '../../../engine/messages/text.ts';
import type { Metric } from '../../../engine/study/metrics.ts';
import type { Report, SettingLine, Table } from '../../../engine/study/report/model.ts';
import { describeSettings } from '../../../formats/study/wording.ts';
import type { Dash } from '../../plots/Mark.tsx';
import { styleOfSet, type Palette, type Style } from '../../plots/palette.ts';
import { Button } from '../../ui/Button.tsx';
import { Term } from '../../ui/Tip.tsx';
import type { Study } from '../state/study.ts';

export interface ResultsProps {
  study: Study;
  report: Report;
}

/** The first `step` items, and a button for more while there are more. A full study has thousands of cells. */
export function usePaged<T>(items: readonly T[], step: number, noun: string): [T[], ReactNode] {
  const [pages, setPages] = useState(1);
  const count = pages * step;
  const more = items.length > count && (
    <Button className="more" onClick={() => setPages(pages + 1)}>
      Show more ({plural(items.length - count, noun)} left)
    </Button>
  );
  return [items.slice(0, count), more];
}

/** Notes that are longer together would push the results off the screen. */
const UNFOLDED_LENGTH = 260;

/** The study's own notes, and then `children`. */
export function Notes({ report: { notes }, children }: { report: Report; children: ReactNode }): ReactElement {
  const [open, setOpen] = useState(false);
  const long = notes.join('').length > UNFOLDED_LENGTH;
  const folded = long && !open;
  return (
    <div className="study-notes">
      {notes.length > 0 && (
        <div className="notes">
          <div>
            {(folded ? [notes.join(' ')] : notes).map((note, i) => (
              <p key={i} className={folded ? 'clipped' : undefined}>
                {note}
              </p>
            ))}
          </div>
          {long && (
            <Button tone="link" aria-expanded={open} onClick={() => setOpen(!open)}>
              {open ? 'Fold the notes' : 'Read the notes'}
            </Button>
          )}
        </div>
      )}
      {children}
    </div>
  );
}

/** The parameters that are not at their defaults. Many are folded away. */
export function Settings({ lines }: { lines: SettingLine[] }): ReactNode {
  const sentence = describeSettings(lines);
  if (lines.length === 0) return null;
  if (sentence) return <p className="hint settings">{sentence}</p>;
  return (
    <details className="hint settings">
      <summary>Settings that are not the defaults</summary>
      <ul>
        {lines.map(({ label, text }) => (
          <li key={label + text}>
            {label}: {text}
          </li>
        ))}
      </ul>
    </details>
  );
}

export const metricCalled = ({ outline }: Study, label: string | undefined): Metric | undefined =>
  outline.metrics.find((metric) => metric.label === label);

export function MetricName({ metric: { label, summary, better } }: { metric: Metric }): ReactElement {
  const direction = better ? ` ${better === 'higher' ? 'Higher' : 'Lower'} is better.` : '';
  return <Term means={summary + direction}>{label}</Term>;
}

/** The title, in which the metric explains itself. */
export function TableTitle({ study, table: { title, where } }: { study: Study; table: Table }): ReactElement {
  const metric = metricCalled(study, where.metric);
  const at = metric ? title.indexOf(metric.label, title.indexOf(`: ${metric.label}`) + 1) : -1;
  if (!metric || at < 0) return <h3>{title}</h3>;
  return (
    <h3>
      {title.slice(0, at)}
      <MetricName metric={metric} />
      {title.slice(at + metric.label.length)}
      {metric.better && <span className="hint">{metric.better} is better</span>}
    </h3>
  );
}

export type LevelStyle = Style & { dash?: Dash };

const DASHES: Dash[] = ['dash', 'dot'];

/** An archiver has its colour and marker of the Lab. Its final sets are dashed, or coloured if no other archiver is. */
export function styleOfStudySet(palette: Palette, { outline: { sets, spec } }: Study, position: number): LevelStyle {
  const { archive, selection } = sets[position];
  const rank = position - sets.findIndex((other) => other.archive === archive);
  if (selection === undefined || rank === 0) return styleOfSet(palette, archive);
  if (spec.archivers.length === 1) return styleOfSet(palette, archive + rank);
  return { ...styleOfSet(palette, archive), dash: DASHES[(rank - 1) % DASHES.length] };
}

/** What the columns are values of, where they would be bare numbers without it. */
export const parameterOf = ({ study, report }: ResultsProps, { compare }: Table): string | undefined =>
  study.record.spec.parameters.some(({ path }) => path === compare)
    ? report.factors.find(({ key }) => key === compare)?.label
    : undefined;

/** A level looks the same in every table and plot, whichever others they show. Metrics are too many for that. */
export function styleOfColumn(
  palette: Palette,
  { study, report }: ResultsProps,
  table: Table,
  column: number,
): LevelStyle {
  const { compare, columns } = table;
  const levels =
    compare === 'metric' ? columns : (report.factors.find(({ key }) => key === compare)?.levels ?? columns);
  const position = levels.findIndex(({ label }) => label === columns[column].label);
  return compare === 'set' ? styleOfStudySet(palette, study, position) : styleOfSet(palette, position + 1);
}
