import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { OneDesign } from '../designs/OneDesign.tsx';
import { Enlarge } from '../Enlarge.tsx';
import type { Table } from '../state/table.ts';
import { setView, useView, type View } from '../state/view.ts';
import { Drivers } from './Drivers.tsx';
import { Enough } from './Enough.tsx';

const TABS = [
  { value: 'enough', label: 'How many are enough?', Content: Enough },
  { value: 'drivers', label: 'What drives it?', Content: Drivers },
  { value: 'design', label: 'Design', Content: OneDesign },
];

export function AsideCard({ table }: { table: Table }): ReactElement {
  const aside = useView((view) => view.aside);
  return (
    <section className="findings-card card" aria-label="Findings">
      <Tabs.Root className="tabs" value={aside} onValueChange={(tab) => setView({ aside: tab as View['aside'] })}>
        <div className="tab-bar">
          <Tabs.List aria-label="Findings">
            {TABS.map(({ value, label }) => (
              <Tabs.Trigger key={value} value={value}>
                {label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Enlarge part="aside" name="Findings" />
        </div>
        {TABS.map(({ value, Content }) => (
          <Tabs.Content key={value} value={value} tabIndex={-1}>
            <Content table={table} />
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </section>
  );
}
