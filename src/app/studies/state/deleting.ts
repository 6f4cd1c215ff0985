import { messageOf } from '../../../engine/messages/errors.ts';
import { Interrupted } from '../../../workers/connection.ts';
import type { KeptStudy } from '../../storage/database.ts';
import { reportFailure } from '../../ui/failures.ts';
import { complain, inform } from '../../ui/notices.ts';
import { wrest } from '../tabs/claims.ts';
import { news } from '../tabs/news.ts';
import { useDraft } from './draft.ts';
import { dropLogs } from './logs.ts';
import { deleteRecord, listRecords, readResults, writeRecord } from './records.ts';
import { stop } from './running.ts';
import { adoptStudy, close, findOpen, inTurn, isRunning, isUnstored, listStudies } from './shelf.ts';

/** Gives what undoes it. A study that no longer plans can still be deleted, and put back. */
async function discard({ id, spec, runs, keptAt }: KeptStudy): Promise<() => Promise<unknown>> {
  const open = findOpen(id);
  if (isRunning(open)) await stop();
  // A tab that went on computing would store it again.
  const release = await wrest(id, 'delete');
  try {
    await open?.catchUp();
    const results = open?.client.results ?? new Map((await readResults(id)).map((one) => [one.task, one]));
    await deleteRecord(id).catch((error: unknown) => {
      if (!open || !isUnstored(open)) throw error;
    });
    if (open) close(open);
    news.announce({ kind: 'deleted', id });
    const restoreLogs = await listRecords().then(
      (kept) => dropLogs(spec, [useDraft.getState(), ...kept.map((other) => other.spec)]),
      () => undefined,
    );
    const putBack = async (): Promise<unknown> => {
      await restoreLogs?.();
      return writeRecord({ id, spec, runs, keptAt }, results);
    };
    return () =>
      inTurn(putBack).then(
        () => news.announce({ kind: 'kept', id }),
        () => adoptStudy(spec, [...results.values()]),
      );
  } finally {
    await release();
  }
}

export async function deleteStudy(record: KeptStudy): Promise<void> {
  try {
    const undo = await inTurn(() => discard(record));
    await listStudies();
    inform(`Deleted “${record.spec.name}”.`, {
      label: 'Undo',
      perform: () =>
        void undo().then(listStudies, (error: unknown) => reportFailure('It could not be put back', error)),
    });
  } catch (error) {
    if (!(error instanceof Interrupted)) complain(`The study could not be deleted, because ${messageOf(error)}.`);
  }
}
