import { Download, FolderOpen, Trash2, Upload } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { formatCount } from '../../engine/messages/text.ts';
import { handover } from '../handover.ts';
import { openFiles } from '../intake/files.ts';
import { Durability } from '../storage/Durability.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { DataTable, type TableColumn } from '../ui/DataTable.tsx';
import { chooseFiles } from '../ui/files.ts';
import { Renamable } from '../ui/Renamable.tsx';
import { formatBytes, formatDate } from '../ui/units.ts';
import { Overlay } from './Overlay.tsx';
import './runs.css';
import { amend, exportKept, loadShelf, remove, useShelf, type ShelvedRun } from '../storage/shelf.ts';

const archivesOf = ({ summary }: ShelvedRun): string =>
  summary.sets.flatMap(({ set, label }) => (set > 0 ? label : [])).join(', ');

function Name({ run }: { run: ShelvedRun }): ReactElement {
  return (
    <span className="run-name">
      <Renamable name={run.name} onRename={(name) => void amend(run.id, { name })}>
        <Button tone="link" title={run.name} onClick={() => void handover.openKept(run)}>
          <span className="clipped">{run.name}</span>
        </Button>
      </Renamable>
      {run.unstored && <span className="field-error">in this tab only</span>}
    </span>
  );
}

function Actions({ run }: { run: ShelvedRun }): ReactElement {
  return (
    <span className="run-actions">
      <IconButton icon={FolderOpen} label={`Open ${run.name}`} onClick={() => void handover.openKept(run)} />
      <IconButton icon={Download} label={`Export ${run.name}`} onClick={() => void exportKept(run)} />
      <IconButton icon={Trash2} label={`Delete ${run.name}`} onClick={() => void remove([run])} />
    </span>
  );
}

const words = (header: string, value: (run: ShelvedRun) => string): TableColumn<ShelvedRun> => ({
  id: header,
  header,
  text: true,
  value,
  cell: (run) => <span title={value(run)}>{value(run)}</span>,
});

const runsOf = (ids: string[], runs: ShelvedRun[] = []): ShelvedRun[] =>
  ids.flatMap((id) => runs.find((run) => run.id === id) ?? []);

/** The ids of the runs in the overlay, which outlive a visit to the Lab. */
const useOverlaid = create<string[]>(() => []);

export default function RunsScreen(): ReactElement {
  const { runs, failure } = useShelf();
  const overlaid = useOverlaid();
  /** Absent unless the user is choosing runs to delete. */
  const [doomed, setDoomed] = useState<string[]>();
  useEffect(() => void loadShelf(), []);
  const shown = useMemo(() => runsOf(overlaid, runs), [overlaid, runs]);
  const chosen = runsOf(doomed ?? [], runs);
  const deleteChosen = (): void => {
    void remove(chosen);
    setDoomed(undefined);
  };

  const tick =
    (purpose: string, ticked: string[], setTicked: (ids: string[]) => void) =>
    ({ id, name }: ShelvedRun): ReactElement => (
      <input
        type="checkbox"
        aria-label={`${purpose} ${name}`}
        checked={ticked.includes(id)}
        onChange={({ target }) => setTicked(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))}
      />
    );
  const columns: TableColumn<ShelvedRun>[] = [
    {
      id: 'tick',
      header: 'Overlay',
      text: true,
      cell: tick('Overlay', overlaid, (ids) => useOverlaid.setState(ids, true)),
    },
    {
      ...words('Name', ({ name }) => name),
      cell: (run) => (
        <>
          <Name run={run} />
          <p className="run-facts hint clipped">
            {formatDate(run.keptAt)} · {archivesOf(run)}
          </p>
        </>
      ),
    },
    words('Problem', ({ summary }) => `${summary.problem}, ${summary.objectives} objectives`),
    words('Archives', archivesOf),
    {
      id: 'evaluations',
      header: 'Evaluations',
      value: ({ summary }) => summary.evaluations,
      cell: ({ summary }) => formatCount(summary.evaluations),
    },
    { id: 'bytes', header: 'Size', value: ({ bytes }) => bytes, cell: ({ bytes }) => formatBytes(bytes) },
    { id: 'kept', header: 'Kept', value: ({ keptAt }) => keptAt, cell: ({ keptAt }) => formatDate(keptAt) },
    doomed
      ? { id: 'delete', header: 'Delete', cell: tick('Choose to delete', doomed, setDoomed) }
      : { id: 'actions', header: 'Actions', cell: (run) => <Actions run={run} /> },
  ];
  return (
    <div className="page runs">
      <section className="card" aria-label="Kept runs">
        <header className="toolbar">
          <h2>Runs</h2>
          <span className="hint">
            {!failure && (
              <>
                Finished runs are kept here. <Durability />
              </>
            )}
          </span>
          <span className="spacer" />
          {doomed ? (
            <>
              <Button tone="link" onClick={() => setDoomed(runs?.map(({ id }) => id))}>
                Choose all
              </Button>
              <Button icon={Trash2} disabled={chosen.length === 0} onClick={deleteChosen}>
                Delete {chosen.length}
              </Button>
              <Button onClick={() => setDoomed(undefined)}>Cancel</Button>
            </>
          ) : (
            runs &&
            runs.length > 1 && (
              <Button icon={Trash2} onClick={() => setDoomed([])}>
                Delete several…
              </Button>
            )
          )}
          {!doomed && (
            <Button icon={Upload} onClick={() => chooseFiles((files) => void openFiles(files), true)}>
              Import
            </Button>
          )}
        </header>
        {failure && (
          <p className="field-error" role="alert">
            Runs last only until this tab is closed, because {failure}. Export the ones that you want to keep.
          </p>
        )}
        {runs?.length === 0 && (
          <p className="empty">
            <span>
              No runs yet. Finish one in the <a href="#/lab">Lab</a>, or import a run file.
            </span>
          </p>
        )}
        {runs && runs.length > 0 && (
          <div className="scrolling">
            <DataTable label="Kept runs" columns={columns} rows={runs} keyOf={({ id }) => id} />
          </div>
        )}
      </section>
      {runs && runs.length > 0 && <Overlay runs={shown} />}
    </div>
  );
}
