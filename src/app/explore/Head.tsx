import { Pencil, Play, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { handover } from '../handover.ts';
import { openFiles } from '../intake/files.ts';
import { batchFor, preview } from '../intake/previewing.ts';
import { withValue } from '../forms/values.ts';
import { Button } from '../ui/Button.tsx';
import { chooseFiles } from '../ui/files.ts';
import { passingCounts, tableCounts } from './counts.ts';
import { useAnswer } from './state/answers.ts';
import { useChoices } from './state/choice.ts';
import { titleOf, type Table } from './state/table.ts';
import { ExportMenu } from './taking/ExportMenu.tsx';

export const openTable = (): void => chooseFiles((files) => void openFiles(files, 'explore'));

export function Head({ table }: { table: Table }): ReactElement {
  const { run, ...input } = table.source;
  const reply = useAnswer('overview', 'overview', { limits: useChoices((choices) => choices.limits) });
  const [passing, ...others] = reply?.request.limits.length ? passingCounts(reply.answer) : [];
  const replay = (): void => {
    handover.replayInLab(input, withValue({ id: 'data', name: input.file.name }, 'batchSize', batchFor(table)), true);
  };
  return (
    <header className="head card">
      <h2 className="clipped" title={titleOf(table.source)}>
        {titleOf(table.source)}
      </h2>
      <p role="status">
        {tableCounts(table).join(' · ')}
        {run?.membersOnly && ' · only the members of its sets'}
        {passing && (
          <>
            {' · '}
            <b>{passing}</b>
            {others.map((count) => ` · ${count}`)}
          </>
        )}
      </p>
      <div className="actions">
        {!run && (
          <>
            <Button
              tone="quiet"
              className="shrinking"
              icon={Pencil}
              aria-label="Columns and directions"
              onClick={() => preview({ input, screen: 'explore', inUse: true })}
            >
              <span>Columns</span>
            </Button>
            <Button tone="quiet" icon={Play} onClick={replay}>
              Replay in the Lab
            </Button>
          </>
        )}
        <Button tone="quiet" className="shrinking" icon={Upload} aria-label="Open a table" onClick={openTable}>
          <span>Open</span>
        </Button>
        <ExportMenu table={table} />
      </div>
    </header>
  );
}
