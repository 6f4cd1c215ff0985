/** Every way into the Lab other than its form: files, kept runs, links and examples. */
import { create } from 'zustand';
import type { DataInput, Upload } from '../../../workers/lab/files/file-protocol.ts';
import { askDesk } from '../../catalog.ts';
import { sameJson } from '../../forms/values.ts';
import { goTo, takeSharedRun, useScreen } from '../../route.ts';
import { contentOf, loadShelf, shelve, type ShelvedRun } from '../../runs/shelf.ts';
import { readSetting } from '../../storage/settings.ts';
import { clearComplaints, inform } from '../../ui/notices.ts';
import { EXAMPLES, type Example } from '../examples.ts';
import { hasOwnFormulas, isReplay, toDraft, type DraftInput } from './draft.ts';
import { rememberInTab } from './keeping.ts';
import { clearRun, loadRun, newRunId, reportFailure, showRun, useRun, type Run } from './run.ts';
import { checkedSetup, replaceSetup, useSetup } from './setup.ts';
import { resetView, useView } from './view.ts';

/** The point file whose preview is open. */
export const useDataDialog = create<{ input?: DataInput }>(() => ({}));

/** Shows a set-up with no run. The one that it replaces is a click away. */
export function openSetup(spec: DraftInput, example?: Example, announcement?: string): void {
  const { draft, data, example: before } = useSetup.getState();
  clearRun();
  clearComplaints();
  resetView(example?.view);
  replaceSetup(spec, { example: example?.id });
  goTo('lab');
  if (!announcement) return;
  const undo = (): void => {
    if (!useRun.getState().run) resetView(EXAMPLES.find(({ id }) => id === before)?.view);
    replaceSetup(draft, { data, example: before });
  };
  inform(announcement, { label: 'Undo', perform: undo });
}

export function openExample(example: Example): void {
  const { draft, data } = useSetup.getState();
  const isOwn = data !== undefined || hasOwnFormulas(draft);
  openSetup(example.spec, example, isOwn ? 'The example has replaced your own problem.' : undefined);
}

async function loadRunFile(file: Upload, id: string): Promise<Run> {
  const { client, info } = await loadRun(`Opening ${file.name}`, (lab) => lab.open(file.content));
  const draft = toDraft(info.draft);
  const data = isReplay(draft) ? { file, embedded: true, syntax: {} } : undefined;
  return { id, client, info, draft, data, end: info.latest };
}

function showOpened(run: Run): void {
  showRun(run, { generation: run.end, latest: run.end, stage: 'finished' });
}

function openInLab(run: Run, lens: object = {}): void {
  resetView();
  showOpened(run);
  replaceSetup({ ...run.draft, ...lens }, { data: run.data });
  goTo('lab');
}

const loadKept = ({ id, name }: ShelvedRun, content: Blob): Promise<Run> => loadRunFile({ id, name, content }, id);

export async function openKept(kept: ShelvedRun): Promise<void> {
  try {
    openInLab(await loadKept(kept, await contentOf(kept)), kept.lens);
    rememberInTab(kept.id);
  } catch (error) {
    reportFailure(`“${kept.name}” could not be opened`, error);
  }
}

/** On the Runs screen a run file joins the list; anywhere else it opens. */
export async function openRunFile(file: Upload): Promise<void> {
  const run = await loadRunFile(file, newRunId());
  if (useScreen.getState() !== 'runs') return openInLab(run);
  const summary = await run.client.call((lab) => lab.summary()).finally(() => run.client.dispose());
  const name = file.name.replace(/\.json$/i, '');
  await shelve({ id: run.id, name, keptAt: Date.now(), bytes: file.content.size, summary }, file.content);
}

export function openPointFile(file: Upload): void {
  goTo('lab');
  useDataDialog.setState({ input: { file, syntax: {} } });
}

export { openFiles } from '../../intake/files.ts';

async function openLink(link: string): Promise<void> {
  try {
    openSetup(
      await askDesk((lab) => lab.readLink(link)),
      undefined,
      'The set-up is filled in from the link. Press Run to repeat the run.',
    );
  } catch (error) {
    reportFailure('The link could not be opened', error);
  }
}

/** The set-up is restored by itself, and may have moved on from the run. */
async function reopenLastRun(id: unknown): Promise<void> {
  const { problem } = useSetup.getState().draft;
  const kept = typeof id === 'string' ? (await loadShelf()).find((run) => run.id === id) : undefined;
  if (!kept) return;
  const [{ draft, data, valid }, content] = await Promise.all([checkedSetup(), contentOf(kept)]);
  // The user may have gone on to something else meanwhile.
  if (useRun.getState().run || useRun.getState().loading || useSetup.getState().draft.problem !== problem) return;
  const run = await loadKept(kept, content);
  const sameProblem =
    valid && sameJson([valid.run.spec.problem, valid.run.columns], [run.info.spec.problem, run.info.columns]);
  showOpened(sameProblem ? { ...run, draft: { ...run.draft, problem: draft.problem }, data } : run);
  rememberInTab(kept.id);
}

/** Takes up what the address or the tab's last visit left. */
export function resume(): void {
  const takeLink = (): boolean => {
    const link = takeSharedRun();
    if (link !== undefined) void openLink(link);
    return link !== undefined;
  };
  useView.setState(EXAMPLES.find(({ id }) => id === useSetup.getState().example)?.view ?? {});
  addEventListener('hashchange', takeLink);
  if (takeLink()) return;
  reopenLastRun(readSetting('run', 'sessionStorage')).catch((error: unknown) =>
    reportFailure('The last run could not be reopened', error),
  );
}
