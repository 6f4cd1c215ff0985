/** Puts finished runs on the shelf, and brings a tab's run back after a reload. */
import { Interrupted } from '../../../workers/connection.ts';
import type { RunSummary } from '../../../workers/lab/files/file-protocol.ts';
import type { Lens } from '../../../workers/lab/protocol.ts';
import { amend, shelve } from '../../runs/shelf.ts';
import { writeSetting } from '../../storage/settings.ts';
import { inform } from '../../ui/notices.ts';
import { formatBytes } from '../../ui/units.ts';
import { isCurrent, reportFailure, useRun, type Run } from './run.ts';

/** A larger run is kept only when asked, since writing it takes seconds and as much memory again. */
const UNASKED_BYTES = 80_000_000;
const LENS_DELAY_MS = 300;
const STOPPED = 'was stopped while it was measured';

const nameOf = ({ problem, algorithm, seed }: RunSummary): string =>
  algorithm ? `${problem}, ${algorithm}, seed ${seed}` : problem;

/** The run's file, as far as the run has got. */
export async function writeRun({ client }: Run, lens: Lens): Promise<{ content: Blob; summary: RunSummary }> {
  while ((await client.call((lab) => lab.measureCurves(lens))) === 'more');
  return client.call((lab) => lab.exportRun(lens));
}

export function rememberInTab(id: string | undefined): void {
  writeSetting('run', id, 'sessionStorage');
}

async function keep(run: Run, lens: Lens): Promise<void> {
  try {
    const { content, summary } = await writeRun(run, lens);
    await shelve({ id: run.id, name: nameOf(summary), keptAt: Date.now(), bytes: content.size, summary }, content);
    if (!isCurrent(run)) return;
    rememberInTab(run.id);
    if (useRun.getState().lens !== lens) await amend(run.id, { lens: useRun.getState().lens });
  } catch (error) {
    if (error instanceof Interrupted) offerToKeep(run, lens, STOPPED);
    reportFailure('The run could not be kept', error);
  }
}

function offerToKeep(run: Run, lens: Lens, why: string): void {
  if (!isCurrent(run)) return;
  inform(`This run ${why}, so it has not been kept under Runs.`, {
    label: 'Keep it',
    perform: () => void (run.keeping = keep(run, lens)),
  });
}

export async function keepRun(run: Run, lens: Lens): Promise<void> {
  if (isCurrent(run) && useRun.getState().asleep) return offerToKeep(run, lens, STOPPED);
  const { evaluations, columns, labels } = run.info;
  const rowBytes = 8 * (columns.objectives.length + columns.variables.length + 2) + 13 * labels.length;
  const bytes = (evaluations * rowBytes * 4) / 3;
  if (bytes <= UNASKED_BYTES) return keep(run, lens);
  offerToKeep(run, lens, `takes about ${formatBytes(bytes)}`);
}

let timer: ReturnType<typeof setTimeout> | undefined;

useRun.subscribe(({ run, lens }, before) => {
  if (run !== before.run) return rememberInTab(undefined);
  if (!run || lens === before.lens) return;
  clearTimeout(timer);
  timer = setTimeout(() => void amend(run.id, { lens }), LENS_DELAY_MS);
});
