/** The kept studies, and those of them that are open in this tab. */
import { create } from 'zustand';
import { messageOf } from '../../../engine/messages/errors.ts';
import type { TaskResult } from '../../../engine/study/result.ts';
import { Interrupted } from '../../../workers/connection.ts';
import { StudyClient } from '../../../workers/study/client.ts';
import { sameJson } from '../../forms/values.ts';
import { askBeforeLeaving } from '../../ui/leaving.ts';
import { asJob } from '../../work/jobs.ts';
import { news } from '../tabs/news.ts';
import { usePage } from './address.ts';
import { listRecords, readRecord, readResults, type ListedStudy } from './records.ts';
import { stop, useRunning } from './running.ts';
import { Study } from './study.ts';

interface Shelf {
  /** Absent until the store has answered. */
  listed?: ListedStudy[];
  /** Why the store could not be read. */
  failure?: string;
  /** The one opened last, the one on screen, the one that is running, and any that the store does not hold in full. */
  open: Study[];
}

export const useShelf = create<Shelf>(() => ({ open: [] }));

export const findOpen = (id: string): Study | undefined =>
  useShelf.getState().open.find(({ record }) => record.id === id);
export const isRunning = (study: Study | undefined): boolean => !!study && useRunning.getState().study === study;
export const isUnstored = ({ state }: Study): boolean => state.getState().unstored !== undefined;

askBeforeLeaving(() => useShelf.getState().open.some(isUnstored));

export function close(study: Study): void {
  if (isRunning(study)) void stop();
  if (useRunning.getState().claiming === study) useRunning.setState({ claiming: undefined });
  study.client.close();
  useShelf.setState(({ open }) => ({ open: open.filter((other) => other !== study) }));
}

function place(study: Study): Study {
  for (const other of useShelf.getState().open) {
    const needed = isRunning(other) || isUnstored(other) || other.record.id === usePage.getState();
    if (other.record.id === study.record.id || !needed) close(other);
  }
  useShelf.setState(({ open }) => ({ open: [...open, study] }));
  return study;
}

export async function listStudies(): Promise<void> {
  try {
    useShelf.setState({ listed: await listRecords(), failure: undefined });
  } catch (error) {
    useShelf.setState({ listed: [], failure: messageOf(error) });
  }
}

let changing: Promise<unknown> = Promise.resolve();

/** One after another, so that a study that is asked for twice is opened once. */
export function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const done = changing.then(action);
  changing = done.catch(() => {});
  return done;
}

/** Undefined if this browser does not keep it. */
export const openStudy = (id: string): Promise<Study | undefined> =>
  inTurn(async () => {
    const open = findOpen(id);
    const record = open ? undefined : await readRecord(id);
    if (!record) return open;
    return asJob(`Opening “${record.spec.name}”`, async (signal) => {
      const client = new StudyClient(record.spec);
      const study = new Study(record, await client.call((api) => api.outline(), signal), client, true);
      study.recall(await readResults(id));
      if (signal.aborted) throw new Interrupted();
      return place(study);
    });
  });

/** Keeps a study. If the same one is kept already, it has the results of both, and the newer name, time limit and tables. */
export const adoptStudy = (spec: unknown, results: readonly TaskResult[], signal?: AbortSignal): Promise<Study> =>
  inTurn(async () => {
    const client = new StudyClient(spec);
    const outline = await client.call((api) => api.outline(), signal);
    const { id, runs } = outline;
    let study = findOpen(id);
    if (study && sameJson(study.record.spec, outline.spec)) client.close();
    else {
      const stored = await readResults(id).catch(() => []);
      const earlier = [...stored, ...(study?.client.results.values() ?? [])];
      study = place(new Study({ id, spec: outline.spec, runs, keptAt: Date.now() }, outline, client, false));
      study.recall(earlier);
    }
    const known = study.client.results;
    await study.keep(results.filter(({ task, status }) => status === 'done' || !known.has(task)));
    news.announce({ kind: 'kept', id });
    return study;
  });
