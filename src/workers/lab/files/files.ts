/** All that reads or writes a file or a link. The worker loads it on first use, to keep the first screen light. */
import { InputError } from '../../../engine/messages/errors.ts';
import { condenseSpec } from '../../../engine/run/condense.ts';
import { DATA_ID } from '../../../engine/run/dataset.ts';
import { planRun } from '../../../engine/run/plan.ts';
import type { RunSpecInput } from '../../../engine/run/spec.ts';
import { jsonPieces, parseJson } from '../../../formats/json.ts';
import { decodeLink, encodeLink } from '../../../formats/link.ts';
import { evaluationsCsv, rowsCsv } from '../../../formats/run-csv.ts';
import { checkFormat } from '../../../formats/run-file/check.ts';
import { restoreRun } from '../../../formats/run-file/read.ts';
import { writeRunFile } from '../../../formats/run-file/write.ts';
import type { Lens, Viewpoint } from '../protocol.ts';
import { Session } from '../run/session.ts';
import { shownSets } from '../views/sets.ts';
import type { RunSummary } from './file-protocol.ts';
import { summaryOf } from './summary.ts';

export { inspectData, loadDataset } from './data.ts';
export { identify } from './identify.ts';

/** A blob a piece lets each piece's string go before the next is made. */
const blobOf = (pieces: Iterable<string>, type: string): Blob =>
  new Blob(
    Array.from(pieces, (piece) => new Blob([piece])),
    { type },
  );

export async function openRun(content: Blob): Promise<Session> {
  const file = checkFormat(parseJson(new Uint8Array(await content.arrayBuffer())));
  return new Session(restoreRun(file), { file });
}

export function exportRun(session: Session, lens: Lens): { content: Blob; summary: RunSummary } {
  const spec = session.specToExport(lens);
  const unchanged = JSON.stringify(spec) === JSON.stringify(session.spec);
  const file = (unchanged && session.origin.file) || writeRunFile(session.analysis, spec);
  return { content: blobOf(jsonPieces(file), 'application/json'), summary: summaryOf(file) };
}

export const summarise = ({ origin, analysis }: Session): RunSummary =>
  summaryOf(origin.file ?? writeRunFile(analysis));

/** `key` names one of the shown sets, or is "all" for every evaluation. */
export function exportCsv(session: Session, viewpoint: Viewpoint, key: string): Blob {
  const { recording } = session.analysis;
  if (key === 'all') return blobOf(evaluationsCsv(recording), 'text/csv');
  const shown = shownSets(session.scene(viewpoint)).find(({ name }) => name.key === key);
  return blobOf(rowsCsv(recording, shown?.rows ?? []), 'text/csv');
}

/** The link holds every default too, so that it gives the same run after a default has changed. */
export function writeLink(draft: Pick<RunSpecInput, 'problem'>): string {
  if (draft.problem.id === DATA_ID) {
    throw new InputError('A link cannot hold your file. Export JSON instead: the run file holds the rows too.');
  }
  return encodeLink(planRun(draft).spec);
}

export const readLink = (text: string): RunSpecInput => condenseSpec(planRun(decodeLink(text)).spec);
