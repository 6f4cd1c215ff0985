import { useState, type ReactElement } from 'react';
import { InputError } from '../../../engine/messages/errors.ts';
import type { Choice } from '../../../workers/explore/protocol.ts';
import { batchFor } from '../../intake/previewing.ts';
import { ExportButton } from '../../ui/ExportButton.tsx';
import { reportFailure } from '../../ui/failures.ts';
import { download, fileName } from '../../ui/files.ts';
import { asJob } from '../../work/jobs.ts';
import { useAdvice } from '../state/advice.ts';
import { useChoices } from '../state/choice.ts';
import { useMarked } from '../state/shown.ts';
import { useTable, type Table } from '../state/table.ts';
import { CommandDialog } from './CommandDialog.tsx';
import { suggestedChoice } from './snapshot.ts';

type Documents = typeof import('./documents.tsx');

async function save(table: Table, what: string, extension: string, write: () => Promise<Blob>): Promise<void> {
  const name = fileName([table.source.file.name.replace(/\.\w{1,7}$/, ''), what], extension);
  try {
    await asJob(`Writing ${name}`, async (signal) => {
      signal.addEventListener('abort', () => table.client.interrupt());
      const content = await write();
      if (!signal.aborted) download(content, name);
    });
  } catch (error) {
    reportFailure('The export failed', error);
  }
}

/** A report that is asked for while the suggestion is on its way waits for it. */
function suggested(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useAdvice.getState().stage === 'suggesting') return;
      stop();
      resolve();
    };
    const stop = useAdvice.subscribe(check);
    check();
  });
}

export function ExportMenu({ table }: { table: Table }): ReactElement {
  const { client } = table;
  const choices = useChoices();
  const { limits, shortlist } = choices;
  const suggestion = suggestedChoice(choices, useAdvice());
  const ids = useMarked().starred.map(({ id }) => id);
  const [commanding, setCommanding] = useState(false);
  const sets: { label: string; choice?: Choice }[] = [
    { label: 'Non-dominated designs', choice: { set: 'front' } },
    { label: 'Suggested designs', choice: suggestion },
    { label: 'Shortlist', choice: ids.length > 0 ? { set: 'shortlist', ids } : undefined },
  ];
  const saveDocument = (what: string, extension: string, writer: keyof Documents) => (): void =>
    void save(table, what, extension, async () => {
      const [documents] = await Promise.all([import('./documents.tsx'), suggested()]);
      // The limits and the shortlist at hand would be another table's.
      if (useTable.getState().table !== table) throw new InputError('another table was opened before it was written.');
      return documents[writer](table);
    });
  const items = [
    ...[...sets, { label: 'All designs that pass', choice: { set: 'passing' } as const }].map(({ label, choice }) => ({
      label: `${label} as CSV`,
      disabled: !choice,
      onSelect: () =>
        choice && void save(table, choice.set, 'csv', () => client.call((remote) => remote.csv({ limits, ...choice }))),
    })),
    { label: 'Figure as SVG', onSelect: saveDocument('figure', 'svg', 'svgOf') },
    { label: 'Figure as PNG', onSelect: saveDocument('figure', 'png', 'pngOf') },
    {
      label: 'Report as HTML',
      detail: 'Limits, figure, shortlist and loss, in one file',
      onSelect: saveDocument('report', 'html', 'reportOf'),
    },
    { label: 'Command line…', detail: 'The command that gives the same rows', onSelect: () => setCommanding(true) },
    {
      label: 'Run file as JSON',
      detail: 'The table with its limits and shortlist, to open again',
      onSelect: () =>
        void save(table, 'run', 'json', () =>
          client.call((remote) => remote.runFile({ limits, shortlist }, batchFor(table))),
        ),
    },
  ];
  return (
    <>
      <ExportButton items={items} />
      {commanding && <CommandDialog {...{ table, sets }} onClose={() => setCommanding(false)} />}
    </>
  );
}
