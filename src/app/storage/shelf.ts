/** The kept runs. One that the browser will not store stays in memory, so that it can still be opened and exported. */
import { create } from 'zustand';
import { messageOf } from '../../engine/messages/errors.ts';
import { RunClient } from '../../workers/lab/client.ts';
import type { RunSummary } from '../../workers/lab/files/file-protocol.ts';
import { changesOf } from './changes.ts';
import { withDatabase, type KeptRun } from './database.ts';
import { decisionOf } from './decisions.ts';
import { askToPersist } from './persistence.ts';
import { explain, reportFailure } from '../ui/failures.ts';
import { download, fileName } from '../ui/files.ts';
import { askBeforeLeaving } from '../ui/leaving.ts';
import { complain, inform } from '../ui/notices.ts';
import { asJob } from '../work/jobs.ts';

export interface ShelvedRun extends KeptRun {
  /** The run file, where it is in this tab only. */
  unstored?: Blob;
}

interface Shelf {
  /** Newest first; absent until the store has answered. */
  runs?: ShelvedRun[];
  /** Why the store could not be read. */
  failure?: string;
}

export const useShelf = create<Shelf>(() => ({}));

function update(change: (runs: ShelvedRun[]) => ShelvedRun[]): void {
  useShelf.setState(({ runs = [] }) => ({ runs: change(runs).toSorted((a, b) => b.keptAt - a.keptAt) }));
}

const place = (run: ShelvedRun): void => update((runs) => [...runs.filter(({ id }) => id !== run.id), run]);

const find = (id: string): ShelvedRun | undefined => useShelf.getState().runs?.find((run) => run.id === id);

const changes = changesOf<string>('runs');
changes.follow(() => void loadShelf());

export async function loadShelf(): Promise<ShelvedRun[]> {
  try {
    const stored = await withDatabase((database) => database.getAll('runs'));
    update((runs) => [...stored, ...runs.filter((run) => run.unstored)]);
    useShelf.setState({ failure: undefined });
  } catch (error) {
    update((runs) => runs);
    useShelf.setState({ failure: messageOf(error) });
  }
  return useShelf.getState().runs ?? [];
}

export async function contentOf({ id, unstored }: ShelvedRun): Promise<Blob> {
  const content = unstored ?? (await withDatabase((database) => database.get('run-files', id)));
  if (!content) throw new Error('it has been deleted in another tab');
  return content;
}

const exported = new Set<string>();

/** A run that the user has as a file is not lost with the tab. */
export const noteExported = (id: string): void => void exported.add(id);
export const isExported = (id: string): boolean => exported.has(id);

askBeforeLeaving(() => useShelf.getState().runs?.some(({ id, unstored }) => unstored && !isExported(id)) ?? false);

/** The file with its curves, and with all that the user chose after it was written. */
function rewritten(content: Blob, { id, name, lens }: ShelvedRun): Promise<Blob> {
  const client = new RunClient((lab) => lab.open(content));
  return asJob(`Writing ${name}`, async (signal) => {
    signal.addEventListener('abort', () => client.interrupt());
    try {
      return await client.writeMeasured(lens, decisionOf(id));
    } catch (error) {
      if (signal.aborted) throw error;
      complain(`The file holds the whole run as it was stored, since it could not be measured: ${explain(error)}`);
      return content;
    } finally {
      client.interrupt();
    }
  });
}

export async function exportKept({ id }: KeptRun): Promise<void> {
  try {
    const run = find(id);
    if (!run) throw new Error('it has been deleted');
    const content = await contentOf(run);
    download(
      run.lens || run.unmeasured || decisionOf(id) ? await rewritten(content, run) : content,
      fileName([run.name], 'json'),
    );
    noteExported(id);
  } catch (error) {
    reportFailure('The run could not be exported', error);
  }
}

/** Changes a run's record, and its file if `content` is given. `change` gives nothing to leave both alone. */
async function write(id: string, change: (stored?: KeptRun) => KeptRun | undefined, content?: Blob): Promise<void> {
  const written = await withDatabase(async (database) => {
    const transaction = database.transaction(['runs', 'run-files'], 'readwrite');
    const put = async (): Promise<KeptRun | undefined> => {
      // Another tab may have deleted or changed it.
      const run = change(await transaction.objectStore('runs').get(id));
      if (run && content) await transaction.objectStore('run-files').put(content, id);
      if (run) await transaction.objectStore('runs').put(run);
      return run;
    };
    return (await Promise.all([put(), transaction.done]))[0];
  });
  if (written) place(written);
  changes.announce(id);
}

/** Gives false if it could be kept in this tab only. */
export async function shelve(run: KeptRun, content: Blob): Promise<boolean> {
  try {
    await write(run.id, () => run, content);
    askToPersist();
    return true;
  } catch (error) {
    place({ ...run, unstored: content });
    complain(`“${run.name}” will be gone after a reload, because ${messageOf(error)}. Export it to keep it.`, {
      label: 'Export it',
      perform: () => void exportKept(run),
    });
    return false;
  }
}

/** Replaces a bare recording by the measured file. If the store refuses that, the recording stays. */
export async function completeKept(id: string, content: Blob, summary: RunSummary): Promise<void> {
  const measured = { bytes: content.size, summary, unmeasured: undefined };
  const run = find(id);
  if (run?.unstored) place({ ...run, ...measured, unstored: content });
  else await write(id, (stored) => stored && { ...stored, ...measured }, content);
}

export async function amend(id: string, amendments: Partial<Pick<KeptRun, 'name' | 'lens'>>): Promise<void> {
  const run = find(id);
  if (!run) return;
  place({ ...run, ...amendments });
  if (run.unstored) return;
  await write(id, (stored) => stored && { ...stored, ...amendments }).catch((error: unknown) =>
    complain(`The change to “${run.name}” will be gone after a reload, because ${messageOf(error)}.`),
  );
}

async function unshelve(shelved: ShelvedRun): Promise<() => Promise<void>> {
  const { unstored, ...run } = shelved;
  // A stored blob may go with its record, so the undo holds a copy.
  const copy =
    unstored ??
    (await contentOf(run).then(
      (content) => new Response(content.stream()).blob(),
      () => undefined,
    ));
  if (!unstored) {
    await withDatabase(async (database) => {
      const transaction = database.transaction(['runs', 'run-files'], 'readwrite');
      await Promise.all([
        transaction.objectStore('runs').delete(run.id),
        transaction.objectStore('run-files').delete(run.id),
        transaction.done,
      ]);
    });
    changes.announce(run.id);
  }
  update((runs) => runs.filter(({ id }) => id !== run.id));
  return async () => void (copy && (await shelve(run, copy)));
}

export async function remove(runs: readonly ShelvedRun[]): Promise<void> {
  const undos: (() => Promise<void>)[] = [];
  try {
    for (const run of runs) undos.push(await unshelve(run));
  } catch (error) {
    complain(`The run could not be deleted, because ${messageOf(error)}.`);
  }
  if (undos.length === 0) return;
  inform(undos.length === 1 ? `Deleted “${runs[0].name}”.` : `Deleted ${undos.length} runs.`, {
    label: 'Undo',
    perform: () => undos.forEach((undo) => void undo()),
  });
}
