/** The set-up in progress, checked by the worker after every change and kept over a reload. */
import { create } from 'zustand';
import type { Issue } from '../../../engine/messages/errors.ts';
import { Interrupted } from '../../../workers/connection.ts';
import type { DataInput } from '../../../workers/lab/files/file-protocol.ts';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Frame, Preview } from '../../../workers/lab/views/frame-protocol.ts';
import { askDesk } from '../../catalog.ts';
import { withValue } from '../../forms/values.ts';
import { withDatabase } from '../../storage/database.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { inform, messageOf } from '../../ui/notices.ts';
import { EXAMPLES } from '../examples.ts';
import { isDraft, isReplay, toDraft, type Draft, type DraftInput } from './draft.ts';

interface Setup {
  draft: Draft;
  /** The file that the draft replays. */
  data?: DataInput;
  /** The example that the draft came from, while its note is worth showing. */
  example?: string;
  issues: readonly Issue[];
  /** The last draft that could run, with its defaults filled in and its scene. */
  valid?: { draft: Draft; run: RunInfo; frame: Frame };
}

function restored(): Pick<Setup, 'draft' | 'example'> {
  // A tab's own set-up comes first, so that two tabs do not swap theirs on a reload.
  const { draft, example } = Object(readSetting('setup', 'sessionStorage') ?? readSetting('setup')) as Record<
    string,
    unknown
  >;
  if (isDraft(draft)) return { draft, example: typeof example === 'string' ? example : undefined };
  return { draft: toDraft(EXAMPLES[0].spec), example: EXAMPLES[0].id };
}

export const useSetup = create<Setup>(() => ({ ...restored(), issues: [] }));

async function restoreData(): Promise<void> {
  const { draft } = useSetup.getState();
  if (!isReplay(draft)) return;
  const data = await withDatabase((database) => database.get('setup', 'data')).catch(() => undefined);
  const fits = data && (data.embedded || data.file.name === draft.problem.name);
  if (fits && useSetup.getState().draft.problem === draft.problem) useSetup.setState({ data });
}

const dataRestored = restoreData();

async function previewOf({ draft, data }: Setup, retries = 1): Promise<Preview> {
  try {
    return await askDesk<Preview>((lab) => lab.preview(draft, data));
  } catch (error) {
    if (error instanceof Interrupted && retries > 0) return previewOf(useSetup.getState(), retries - 1);
    const cause = error instanceof Interrupted ? 'its worker stopped' : messageOf(error);
    return { issues: [{ path: ['problem'], message: `the set-up could not be checked: ${cause}` }] };
  }
}

let checking: Promise<void> | undefined;

async function checkUntilCurrent(): Promise<void> {
  await dataRestored;
  for (let checked: Setup | undefined; ;) {
    const setup = useSetup.getState();
    if (checked?.draft === setup.draft && checked.data === setup.data) break;
    const preview = await previewOf(setup);
    useSetup.setState(
      preview.issues ? { issues: preview.issues } : { issues: [], valid: { draft: setup.draft, ...preview } },
    );
    checked = setup;
  }
  checking = undefined;
}

const check = (): Promise<void> => (checking ??= checkUntilCurrent());

/** The set-up, once its `issues` are those of its draft. */
export async function checkedSetup(): Promise<Setup> {
  await checking;
  return useSetup.getState();
}

function keepData(data: DataInput | undefined): void {
  withDatabase<unknown>((database) =>
    data ? database.put('setup', data, 'data') : database.delete('setup', 'data'),
  ).catch((error: unknown) => {
    if (data) inform(`After a reload you will have to open ${data.file.name} again, because ${messageOf(error)}.`);
  });
}

useSetup.subscribe(({ draft, data, example }, before) => {
  if (draft !== before.draft || data !== before.data) void check();
  if (draft === before.draft && example === before.example) return;
  for (const scope of ['sessionStorage', 'localStorage'] as const) writeSetting('setup', { draft, example }, scope);
});
void check();

/** Sets fields of the draft; undefined takes one out. */
export function edit(changes: Partial<Draft>): void {
  useSetup.setState(({ draft, example }) => ({
    draft: Object.entries(changes).reduce((changed, [name, value]) => withValue(changed, name, value), draft),
    example: changes.problem && changes.problem.id !== draft.problem.id ? undefined : example,
  }));
}

export function replaceSetup(spec: DraftInput, { data, example }: Pick<Setup, 'data' | 'example'> = {}): void {
  if (data !== useSetup.getState().data) keepData(data);
  useSetup.setState({ draft: toDraft(spec), data, example });
}
