/** The logs that studies replay. The browser keeps each beside the studies, under its hash; no export holds one. */
import type { IDBPDatabase } from 'idb';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import { messageOf } from '../../../engine/messages/errors.ts';
import type { LogRecord } from '../../../engine/study/logs/entry.ts';
import { isLog } from '../../../engine/study/logs/repeats.ts';
import type { Log } from '../../../engine/study/logs/replay.ts';
import { StudyWorker } from '../../../workers/study/client.ts';
import type { ReadLog } from '../../../workers/study/logs.ts';
import { changesOf } from '../../storage/changes.ts';
import { withDatabase } from '../../storage/database.ts';
import { inform } from '../../ui/notices.ts';
import { asJob } from '../../work/jobs.ts';

export interface RecordedEntry extends ComponentSpec {
  name: string;
  recorded: LogRecord;
}

type Store = IDBPDatabase<{ setup: { key: string; value: ReadLog } }>;
const withStore = <T>(action: (store: Store) => Promise<T>): Promise<T> =>
  withDatabase((database) => action(database as unknown as Store));

const PREFIX = 'log/';

/** Those that the store refused. */
const unstored = new Map<string, ReadLog>();

/** Grows whenever any tab gains a log. */
const useArrivals = create(() => 0);
const noteArrival = (): void => useArrivals.setState((count) => count + 1, true);
const changes = changesOf<string>('study-logs');
changes.follow(noteArrival);

export function recordedIn(spec: unknown): RecordedEntry[] {
  const { problems } = Object(spec) as { problems?: ComponentSpec[] };
  return (problems ?? []).filter(
    (entry): entry is RecordedEntry => isLog(entry) && typeof Object(entry.recorded).hash === 'string',
  );
}

export const keptLog = async (hash: string): Promise<ReadLog | undefined> =>
  unstored.get(hash) ?? withStore((store) => store.get('setup', PREFIX + hash)).catch(() => undefined);

/** By hash, as far as this browser has them. */
export async function logsOf(spec: unknown): Promise<Map<string, Log>> {
  const found = await Promise.all(recordedIn(spec).map(({ recorded }) => keptLog(recorded.hash)));
  return new Map(found.flatMap((kept) => (kept ? [[kept.record.hash, kept.log]] : [])));
}

async function missingLogs(spec: unknown): Promise<RecordedEntry[]> {
  const entries = recordedIn(spec);
  const keys =
    entries.length > 0 ? await withStore((store) => store.getAllKeys('setup')).catch((): string[] => []) : [];
  return entries.filter(({ recorded: { hash } }) => !unstored.has(hash) && !keys.includes(PREFIX + hash));
}

export function useMissingLogs(spec: unknown): RecordedEntry[] {
  const [missing, setMissing] = useState<RecordedEntry[]>([]);
  const arrivals = useArrivals();
  useEffect(() => {
    let wanted = true;
    void missingLogs(spec).then((found) => wanted && setMissing(found));
    return () => void (wanted = false);
  }, [spec, arrivals]);
  return missing;
}

/** Reads a log in a worker of its own, which takes the table's memory with it, and keeps it. */
export async function takeLog(
  name: string,
  read: Parameters<typeof StudyWorker.prototype.call<ReadLog>>[0],
): Promise<LogRecord> {
  const worker = new StudyWorker();
  const kept = await asJob(`Reading ${name}`, (signal) => worker.call(read, signal)).finally(() => worker.close());
  const { hash } = kept.record;
  await withStore((store) => store.put('setup', kept, PREFIX + hash)).catch((error: unknown) => {
    unstored.set(hash, kept);
    inform(`After a reload you will have to choose ${name} again, because ${messageOf(error)}.`);
  });
  noteArrival();
  changes.announce(hash);
  return kept.record;
}

/** Deletes those of `spec`'s logs that none of `others` has. Gives what puts them back. */
export async function dropLogs(spec: unknown, others: unknown[]): Promise<() => Promise<unknown>> {
  const needed = new Set(others.flatMap(recordedIn).map(({ recorded }) => recorded.hash));
  const hashes = recordedIn(spec).flatMap(({ recorded: { hash } }) => (needed.has(hash) ? [] : hash));
  const dropped = (await Promise.all(hashes.map(keptLog))).filter((kept) => kept !== undefined);
  // A stored blob may go with its record, so the undo holds a copy.
  for (const upload of dropped.flatMap(({ input }) => [input.file, input.front ?? []].flat())) {
    upload.content = await new Response(upload.content.stream()).blob();
  }
  await Promise.allSettled(hashes.map((hash) => withStore((store) => store.delete('setup', PREFIX + hash))));
  return () =>
    Promise.allSettled(
      dropped.map((kept) => withStore((store) => store.put('setup', kept, PREFIX + kept.record.hash))),
    );
}

/** Deletes the logs that were added to a form and never run. */
export async function pruneLogs(specs: unknown[]): Promise<void> {
  const needed = new Set(specs.flatMap(recordedIn).map(({ recorded }) => PREFIX + recorded.hash));
  await withStore(async (store) => {
    for (const key of await store.getAllKeys('setup')) {
      if (key.startsWith(PREFIX) && !needed.has(key)) await store.delete('setup', key);
    }
  }).catch(() => {});
}
