import { Tabs } from 'radix-ui';
import { memo, type ReactElement } from 'react';
import { Attainment } from '../charts/attainment/Attainment.tsx';
import { RowCharts } from '../charts/RowCharts.tsx';
import { SizeCharts, variesSize } from '../charts/SizeCharts.tsx';
import { look, useOutlook } from '../state/outlook.ts';
import { Controls } from './Controls.tsx';
import { Details } from './Details.tsx';
import type { ResultsProps } from './parts.tsx';
import './results.css';
import { Tables } from './Tables.tsx';

/** Those that have something to show. */
function tabsOf({ study, report }: ResultsProps): [value: string, label: string][] {
  const measured = report.runs.done > 0;
  const tabs = {
    tables: 'Tables',
    boxes: measured && 'Box plots',
    curves: measured && study.record.spec.checkpoints !== undefined && 'Curves',
    sizes: report.sizeCharts.length + report.timing.sizeCharts.length > 0 && 'Archive size',
    attainment: measured && study.outline.planar.length > 0 && 'Attainment',
    details: 'Details',
  };
  return Object.entries(tabs).flatMap(([value, label]) => (label ? [[value, label]] : []));
}

/** Drawn again for a new report, not for each run that the progress bar counts. */
export const Results = memo(function Results(props: ResultsProps): ReactElement {
  const { study } = props;
  const { tab: wanted = variesSize(study) ? 'sizes' : 'tables' } = useOutlook(study);
  const tabs = tabsOf(props);
  const tab = tabs.some(([value]) => value === wanted) ? wanted : 'tables';
  return (
    <Tabs.Root className="card tabs study-results" value={tab} onValueChange={(chosen) => look(study, { tab: chosen })}>
      <div className="tab-bar">
        <Tabs.List aria-label="Results">
          {tabs.map(([value, label]) => (
            <Tabs.Trigger key={value} value={value}>
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
      </div>
      <Tabs.Content value="tables" tabIndex={-1}>
        <Controls {...props} tests />
        <Tables {...props} />
      </Tabs.Content>
      <Tabs.Content value="boxes" tabIndex={-1}>
        <RowCharts {...props} kind="boxes" />
      </Tabs.Content>
      <Tabs.Content value="curves" tabIndex={-1}>
        <RowCharts {...props} kind="curves" />
      </Tabs.Content>
      <Tabs.Content value="sizes" tabIndex={-1}>
        <SizeCharts {...props} />
      </Tabs.Content>
      <Tabs.Content value="attainment" tabIndex={-1}>
        <Attainment {...props} />
      </Tabs.Content>
      <Tabs.Content value="details" tabIndex={-1}>
        <Details {...props} />
      </Tabs.Content>
    </Tabs.Root>
  );
});
