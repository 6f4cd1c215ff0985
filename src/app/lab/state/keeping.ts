/** Puts a run on the shelf: its recording as soon as it has ended, and its curves once they are measured. */
import type { Decision } from '../../../formats/decision.ts';
import type { RunSummary } from '../../../workers/lab/files/file-protocol.ts';
import type { Lens, RunInfo } from '../../../workers/lab/protocol.ts';
import { amend, completeKept, shelve, useShelf } from '../../storage/shelf.ts';
import { decisionOf, idOfTable } from '../../storage/decisions.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import type { Run } from './run.ts';

/** A larger run is kept only when asked, since writing it takes seconds and as much memory again. */
export const UNASKED_BYTES = 80_000_000;

export function estimatedBytes({ evaluations, columns, labels }: RunInfo): number {
  const rowBytes = 8 * (columns.objectives.length + columns.variables.length + 2) + 13 * labels.length;
  return (evaluations * rowBytes * 4) / 3;
}

export const newRunId = (): string => `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;

const nameOf = ({ problem, algorithm, seed }: RunSummary): string =>
  algorithm ? `${problem}, ${algorithm}, seed ${seed}` : problem;

/** The run that a reload brings back. */
export const rememberedInTab = (): unknown => readSetting('run', 'sessionStorage');
export const rememberInTab = (id: string | undefined): void => void writeSetting('run', id, 'sessionStorage');

/** Its limits and shortlist in Explore: its own, those of the table that it replays, or those that its file came with. */
export const decisionOfRun = ({ id, data, info }: Run): Decision | undefined =>
  decisionOf(id) ?? decisionOf(data && idOfTable(data)) ?? info.decision;

export const storeLens = ({ id }: Run, lens: Lens): void => void amend(id, { lens });

export async function storeRecording(run: Run, lensOf: () => Lens): Promise<{ measured: boolean; durable: boolean }> {
  const { id, client } = run;
  const lens = lensOf();
  const { content, summary, measured } = await client.call((lab) =>
    lab.exportRun(lens, { measured: false, decision: decisionOfRun(run) }),
  );
  const name = useShelf.getState().runs?.find((kept) => kept.id === id)?.name ?? run.name ?? nameOf(summary);
  const record = { id, name, keptAt: Date.now(), bytes: content.size, summary };
  const durable = await shelve(measured ? record : { ...record, unmeasured: true }, content);
  if (lensOf() !== lens) storeLens(run, lensOf());
  return { measured, durable };
}

/** One instalment. Gives true after the last. */
export async function storeCurves(run: Run, lens: Lens): Promise<boolean> {
  const { id, client } = run;
  if ((await client.call((lab) => lab.measureCurves(lens))) === 'more') return false;
  const { content, summary } = await client.call((lab) => lab.exportRun(lens, { decision: decisionOfRun(run) }));
  await completeKept(id, content, summary);
  return true;
}
