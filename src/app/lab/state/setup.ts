/** The set-up in progress, checked by the worker after every change and kept over a reload. */
import { create } from 'zustand';
import { messageOf, type Issue } from '../../../engine/messages/errors.ts';
import { withRecords } from '../../../engine/plugins/records.ts';
import { Interrupted } from '../../../workers/connection.ts';
import type { DataInput } from '../../../workers/lab/files/file-protocol.ts';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Frame, Preview } from '../../../workers/lab/views/frame-protocol.ts';
import { askDesk, restartDesk } from '../../catalog.ts';
import { isDraft, isReplay, toDraft, type Draft, type DraftInput } from '../../forms/run-draft.ts';
import { withValue } from '../../forms/values.ts';
import { hosts, loadedRecords, withItsPlugins, type Host } from '../../plugins/store.ts';
import { withDatabase } from '../../storage/database.ts';
import { readTabSetting, writeTabSetting } from '../../storage/settings.ts';
import { explain } from '../../ui/failures.ts';
import { inform } from '../../ui/notices.ts';
import { asJob } from '../../work/jobs.ts';
import { EXAMPLES } from '../examples.ts';
import { remembersWatch } from './watched.ts';

export interface Setup {
  draft: Draft;
  /** The file that the draft replays. */
  data?: DataInput;
  /** The example that the draft came from, while its note is worth showing. */
  example?: string;
  issues: readonly Issue[];
  /** The issues are those of a check that failed or was cancelled, so the draft may be fine. */
  unchecked?: boolean;
  /** The last draft that could run, with its defaults filled in and its scene. */
  valid?: { draft: Draft; run: RunInfo; frame: Frame };
}

const saved = Object(readTabSetting('setup')) as Record<string, unknown>;

function restored(): Pick<Setup, 'draft' | 'example'> {
  const { draft, example } = saved;
  if (isDraft(draft)) return { draft, example: typeof example === 'string' ? example : undefined };
  return { draft: toDraft(EXAMPLES[0].spec), example: EXAMPLES[0].id };
}

export const useSetup = create<Setup>(() => ({ ...restored(), issues: [] }));

/** All tabs share one place in the store, so this may be another tab's file. */
const storedData = (): Promise<DataInput | undefined> =>
  withDatabase((database) => database.get('setup', 'data')).catch(() => undefined);

async function restoreData(): Promise<void> {
  const { draft } = useSetup.getState();
  if (!isReplay(draft)) return;
  const data = await storedData();
  // Of a log that was watched, this is only the start.
  if (!data || (data.growing && !remembersWatch())) return;
  // The first release did not note the file's id.
  const fits =
    'fileId' in saved ? data.file.id === saved.fileId : data.embedded || data.file.name === draft.problem.name;
  if (fits && useSetup.getState().draft.problem === draft.problem) useSetup.setState({ data });
}

const dataRestored = restoreData();

async function verdictOn({ draft, data }: Setup, signal: AbortSignal, retries = 1): Promise<Partial<Setup>> {
  try {
    const preview = await askDesk<Preview>((desk) => desk.preview(draft, data));
    return { issues: preview.issues ?? [], unchecked: false, ...(!preview.issues && { valid: { draft, ...preview } }) };
  } catch (error) {
    if (error instanceof Interrupted && retries > 0 && !signal.aborted) {
      return verdictOn(useSetup.getState(), signal, retries - 1);
    }
    const cause = signal.aborted ? 'that was cancelled. Press Run to check it again.' : explain(error);
    return { issues: [{ path: ['problem'], message: `the set-up could not be checked: ${cause}` }], unchecked: true };
  }
}

let checking: Promise<void> | undefined;

async function checkUntilCurrent(signal: AbortSignal): Promise<void> {
  signal.addEventListener('abort', restartDesk);
  await dataRestored;
  for (let checked: Setup | undefined; ;) {
    const setup = useSetup.getState();
    if (signal.aborted || (checked?.draft === setup.draft && checked.data === setup.data)) break;
    useSetup.setState(await verdictOn(setup, signal));
    checked = setup;
  }
  checking = undefined;
}

const check = (): Promise<void> => (checking ??= asJob('Checking the set-up', checkUntilCurrent));

/** The set-up, once its `issues` are those of its draft. */
export async function checkedSetup(): Promise<Setup> {
  await (useSetup.getState().unchecked ? check() : checking);
  return useSetup.getState();
}

function keepData(data: DataInput | undefined): void {
  withDatabase<unknown>((database) =>
    data ? database.put('setup', data, 'data') : database.delete('setup', 'data'),
  ).catch((error: unknown) => {
    if (data) inform(`After a reload you will have to open ${data.file.name} again, because ${messageOf(error)}.`);
  });
}

/** The tab that the user turns to is the next to be reloaded, so it takes that place back. */
async function reclaimData(): Promise<void> {
  const { data } = useSetup.getState();
  if (!data || (await storedData())?.file.id === data.file.id || useSetup.getState().data !== data) return;
  // A store that refuses it has said so already.
  await withDatabase((database) => database.put('setup', data, 'data')).catch(() => {});
}

addEventListener('focus', () => void reclaimData());

useSetup.subscribe(({ draft, data, example }, before) => {
  if (draft !== before.draft || data !== before.data) void check();
  else if (example === before.example) return;
  writeTabSetting('setup', { draft, example, fileId: data?.file.id ?? null });
});
void check();

/** The moves of a reference point answered one algorithm's search on one problem. */
function endsMoves(draft: Draft, changes: Partial<Draft>): boolean {
  const { problem, algorithm, preference } = { ...draft, ...changes };
  return !preference || problem !== draft.problem || algorithm?.id !== draft.algorithm?.id;
}

/** Sets fields of the draft; undefined takes one out. */
export function edit(changes: Partial<Draft>): void {
  useSetup.setState(({ draft, example }) => ({
    draft: withItsPlugins(
      Object.entries({ ...(endsMoves(draft, changes) && { steering: undefined }), ...changes }).reduce(
        (changed, [name, value]) => withValue(changed, name, value),
        draft,
      ),
    ),
    example: changes.problem && changes.problem.id !== draft.problem.id ? undefined : example,
  }));
}

export function replaceSetup(spec: DraftInput, { data, example }: Pick<Setup, 'data' | 'example'> = {}): void {
  if (data !== useSetup.getState().data) keepData(data);
  // Archivers that are carried over to another problem keep their plug-ins.
  const draft = withRecords(toDraft(spec), spec.plugins, useSetup.getState().draft.plugins, loadedRecords());
  useSetup.setState({ draft, data, example });
}

export const setupHost: Host = {
  get: () => useSetup.getState().draft,
  set: (draft) => useSetup.setState({ draft: draft as Draft }),
};
hosts.add(setupHost);
