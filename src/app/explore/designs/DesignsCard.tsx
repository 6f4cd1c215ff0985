import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Enlarge } from '../Enlarge.tsx';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import { useMarked } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { setView, useView, type View } from '../state/view.ts';
import { DesignList } from './DesignList.tsx';
import { Shortlist } from './Shortlist.tsx';

export function DesignsCard({ table }: { table: Table }): ReactElement {
  const list = useView((view) => view.list);
  const listsAll = useView((view) => view.listsAll);
  const limits = useChoices((choices) => choices.limits);
  const overview = useAnswer('overview', 'overview', { limits })?.answer;
  const { starred } = useMarked();
  return (
    <section className="designs card" aria-label="Designs and shortlist">
      <Tabs.Root className="tabs" value={list} onValueChange={(chosen) => setView({ list: chosen as View['list'] })}>
        <div className="tab-bar">
          <Tabs.List aria-label="Lists">
            <Tabs.Trigger value="designs">
              Designs {overview && `(${formatCount(listsAll ? overview.passing : overview.front)})`}
            </Tabs.Trigger>
            <Tabs.Trigger value="shortlist">Shortlist ({starred.length})</Tabs.Trigger>
          </Tabs.List>
          <Enlarge part="designs" name="Designs and shortlist" />
        </div>
        <Tabs.Content value="designs" tabIndex={-1}>
          <div className="tab-tools">
            <Checkbox checked={listsAll} onChange={(checked) => setView({ listsAll: checked })}>
              List the dominated too
            </Checkbox>
          </div>
          <DesignList table={table} />
        </Tabs.Content>
        <Tabs.Content value="shortlist" tabIndex={-1}>
          <Shortlist table={table} />
        </Tabs.Content>
      </Tabs.Root>
    </section>
  );
}
