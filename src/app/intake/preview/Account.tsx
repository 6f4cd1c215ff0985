import { Fragment, type ReactElement } from 'react';
import { formatCount, plural } from '../../../engine/messages/text.ts';
import type { Layout } from '../../../formats/points/roles/layout.ts';
import type { DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { withUse } from './uses.ts';

/** The one line in which every row of the file counts once, or else why there is none. */
export function Account({ report: { account, error } }: { report: DataReport }): ReactElement {
  if (!account) {
    return (
      <p className="account field-error" role="alert">
        {error}
      </p>
    );
  }
  const [first, ...others] = account.shares.map(([count, fate]) => `${formatCount(count)} ${fate}`);
  return (
    <p className="account" aria-live="polite">
      <b>{plural(account.total, 'data row')}</b>: <b>{first}</b>
      {others.map((share) => (
        <Fragment key={share}>
          , <span>{share}</span>
        </Fragment>
      ))}
    </p>
  );
}

interface RowSwitchesProps {
  report: DataReport;
  layout: Layout;
  onChange(layout: Layout): void;
}

/** Switches off each rule that sets rows of this file aside. */
export function RowSwitches({ report, layout, onChange }: RowSwitchesProps): ReactElement {
  const { guess, account, counts, summaries } = report;
  const ignorable = (label: string, role: 'status' | 'constraint', count = 0): ReactElement | false => {
    const [now, guessed] = [layout, guess].map((each) => (role === 'status' ? (each.status ?? []) : each.constraints));
    const free = guessed.filter((column) => !layout.objectives.includes(column));
    const ignored = now.length === 0 && free.length > 0;
    const change = (on: boolean): void => onChange(on ? withUse(layout, now, 'carried') : withUse(layout, free, role));
    return (
      (count > 0 || ignored) && (
        <Checkbox checked={ignored} onChange={change}>
          {label}
        </Checkbox>
      )
    );
  };
  return (
    <div className="row-switches">
      {(layout.keepTies || (account?.ties ?? 0) > 0) && (
        <Checkbox
          title="Rows with equal objectives share one mark in the plots. Kept, they are all exported."
          checked={layout.keepTies ?? false}
          onChange={(on) => onChange({ ...layout, keepTies: on || undefined })}
        >
          Keep tied rows
        </Checkbox>
      )}
      {ignorable('Use infeasible rows', 'constraint', counts?.infeasible)}
      {ignorable('Use unfinished trials', 'status', counts?.unfinished)}
      {summaries > 0 && (
        <Checkbox
          checked={layout.keepSummaries ?? false}
          onChange={(on) => onChange({ ...layout, keepSummaries: on || undefined })}
        >
          Use summary rows
        </Checkbox>
      )}
    </div>
  );
}
