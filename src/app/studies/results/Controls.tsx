import { Suspense, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import { tablesOf, type Table } from '../../../engine/study/report/model.ts';
import { Segmented } from '../../ui/Segmented.tsx';
import { Tip } from '../../ui/Tip.tsx';
import { Checkbox, Select } from '../../ui/choices.tsx';
import { useStudyCatalog } from '../state/desk.ts';
import { look, useOutlook, type Outlook } from '../state/outlook.ts';
import type { ResultsProps } from './parts.tsx';

const STATISTICS = [
  { value: 'mean', label: 'Mean' },
  { value: 'median', label: 'Median' },
] as const;

export function Choice(props: ComponentProps<typeof Select<string>>): ReactElement {
  return (
    <label className="choice">
      <span aria-hidden>{props.label}</span>
      <Select {...props} />
    </label>
  );
}

export const optionsFrom = (labels: readonly string[]): { value: string; label: string }[] =>
  [...new Set(labels)].map((label) => ({ value: label, label }));

export function StatisticChoice({ study, report }: ResultsProps): ReactElement {
  const { statistic = report.statistics.statistic } = useOutlook(study);
  return (
    <Segmented
      label="Summary"
      value={statistic}
      options={STATISTICS}
      onChange={(one) => look(study, { statistic: one })}
    />
  );
}

function TestChoices({ study, report }: ResultsProps): ReactNode {
  const fields = useStudyCatalog().statistics;
  const outlook = useOutlook(study);
  const { test = report.statistics.test, baseline } = outlook;
  const tests = fields.find(({ name }) => name === 'test');
  const flag = (key: 'holm' | 'effect'): ReactElement => {
    const field = fields.find(({ name }) => name === key);
    return (
      <Tip text={field?.help}>
        <Checkbox checked={outlook[key] ?? report.statistics[key]} onChange={(on) => look(study, { [key]: on })}>
          {field?.label}
        </Checkbox>
      </Tip>
    );
  };
  const columns = tablesOf(report).flatMap((table) => (table.columns.some((one) => one.baseline) ? table.columns : []));
  if (columns.length === 0) return null;
  return (
    <>
      <Choice
        label="Baseline"
        value={baseline ?? columns.find((column) => column.baseline)?.label ?? ''}
        options={optionsFrom(columns.map(({ label }) => label))}
        onChange={(chosen) => look(study, { baseline: chosen })}
      />
      <Choice
        label="Test"
        title={tests?.help}
        value={test}
        options={tests?.choices ?? []}
        onChange={(chosen) => look(study, { test: chosen as typeof test })}
      />
      {flag('holm')}
      {flag('effect')}
    </>
  );
}

export interface PlacedTable {
  table: Table;
  /** Among all of the report's. */
  position: number;
}

/** With more tables than this, the user can ask for one. */
const FEW_TABLES = 3;

/** The table that the user has asked for, or else all. */
export function useTables({ study, report }: ResultsProps): PlacedTable[] {
  const { only } = useOutlook(study);
  const all = tablesOf(report).map((table, position) => ({ table, position }));
  const wanted = all.filter(({ table }) => table.title === only);
  return wanted.length > 0 ? wanted : all;
}

/** What the tables and their plots show. `tests` adds the choices that only tables need. */
export function Controls({
  tests,
  children,
  ...props
}: ResultsProps & { tests?: boolean; children?: ReactNode }): ReactElement {
  const { study, report } = props;
  const { compare = '', metric = '', only = '' } = useOutlook(study);
  const titles = tablesOf(report).map(({ title }) => title);
  const layOut = (changes: Outlook): void => look(study, { ...changes, baseline: undefined, only: undefined });
  const own = study.record.spec.views.length > 0;
  const factors = report.factors.filter(({ key, levels }) => key !== 'group' && levels.length > 1);
  const metrics = report.factors.at(-1)?.levels.map(({ label }) => label) ?? [];
  return (
    <div className="toolbar study-controls">
      <Choice
        label="Show"
        value={metric}
        options={[
          { value: '', label: own && !compare ? "The study's tables" : 'All indicators' },
          ...optionsFrom(metrics),
        ]}
        onChange={(chosen) => layOut({ metric: chosen || undefined })}
      />
      <Choice
        label="Compare"
        value={compare}
        options={[{ value: '', label: 'Automatic' }, ...factors.map(({ key, label }) => ({ value: key, label }))]}
        onChange={(chosen) => layOut({ compare: chosen || undefined })}
      />
      {titles.length > FEW_TABLES && (
        <Choice
          label="Table"
          value={only}
          options={[{ value: '', label: `All ${formatCount(titles.length)}` }, ...optionsFrom(titles)]}
          onChange={(title) => look(study, { only: title })}
        />
      )}
      {tests && <StatisticChoice {...props} />}
      {/* Its descriptions may come after the report, and the rest of the page must stay meanwhile. */}
      <Suspense>{tests && <TestChoices {...props} />}</Suspense>
      {children}
    </div>
  );
}
