/** Loads, reloads and unloads plug-ins. The page itself only ever holds their text. */
import { LIMITS } from '../../engine/descriptors/limits.ts';
import type { PluginRecord } from '../../engine/plugins/plugin.ts';
import { shortHash } from '../../engine/plugins/records.ts';
import { Connection, Interrupted } from '../../workers/connection.ts';
import type { DescribeApi } from '../../workers/plugins/describe-worker.ts';
import { sourcesById } from '../../workers/plugins/sources.ts';
import { explain } from '../ui/failures.ts';
import { complain, dismiss, inform, useNotices } from '../ui/notices.ts';
import { asJob } from '../work/jobs.ts';
import { chooseOrigin, refreshed } from './choosing.ts';
import {
  ASKING,
  hosts,
  loadedRecords,
  usePlugins,
  withItsPlugins,
  type Attempt,
  type Host,
  type Origin,
} from './store.ts';
import { withVersion } from './versions.ts';

function stopAsking(): void {
  for (const { id, text } of useNotices.getState()) if (text.includes(ASKING)) dismiss(id);
}

/** Has a form run with the version that is loaded, in place of the one that it records. */
export function acceptVersion(host: Host, recorded: PluginRecord, loaded: PluginRecord): void {
  host.set(withVersion(host.get(), recorded, loaded));
  stopAsking();
}

function adopt(origin: Origin, record: PluginRecord, source: string): string {
  const { loaded } = usePlugins.getState();
  const at = loaded.findIndex((plugin) => plugin.record.id === record.id);
  const old = loaded[at]?.record;
  sourcesById.set(record.id, source);
  usePlugins.setState({ loaded: loaded.toSpliced(at < 0 ? loaded.length : at, 1, { ...origin, record }) });
  const recorded = [...hosts].flatMap((host) => host.get().plugins ?? []);
  const differs = recorded.some(({ id, hash }) => id === record.id && hash !== record.hash);
  if (!old)
    return `${record.label} is loaded${differs ? ', but its hash differs from the one that was recorded' : ''}.`;
  if (old.hash === record.hash) return `${origin.file.name} has not changed.`;
  // A draft that was made with yet another version is left for the user to decide on.
  for (const host of hosts) {
    if (host.get().plugins?.some(({ hash }) => hash === old.hash)) host.set(withVersion(host.get(), old, record));
  }
  return `${record.label} is reloaded, with the hash ${shortHash(record)}.`;
}

function addTo(host: Host, { id, label, form }: PluginRecord): void {
  const draft = host.get();
  if (draft.plugins?.some((record) => record.id === id)) return;
  // A study that varies whole methods has no list of archivers.
  if (draft.parameters?.some(({ path }) => path === 'method')) {
    const parameters = draft.parameters.map((varied) =>
      varied.path === 'method'
        ? { ...varied, values: [varied.values ?? [], { label, archiver: { id } }].flat() }
        : varied,
    );
    host.set(withItsPlugins({ ...draft, parameters }));
  } else if (draft.archivers.length < LIMITS.archivers) {
    // A comparison is fair only at the size of its rivals.
    const sizes = [...new Set(draft.archivers.map(({ size }) => size).filter((size) => typeof size === 'number'))];
    const archiver = form === 'truncate' && sizes.length === 1 ? { id, size: sizes[0] } : { id };
    host.set(withItsPlugins({ ...draft, archivers: [...draft.archivers, archiver] }));
  }
}

/** Takes `attempt` off the list, and perhaps puts its outcome in its place. */
export function settle(attempt: Attempt, outcome?: Attempt): void {
  usePlugins.setState(({ attempts }) => ({
    attempts: attempts.flatMap((other) => (other === attempt ? (outcome ?? []) : other)),
  }));
}

/** `host` is the form that is to get it as an archiver. A failure leaves the version that was loaded before. */
async function load(origin: Origin, host?: Host): Promise<void> {
  const { file, handle } = origin;
  for (const earlier of usePlugins.getState().attempts.filter((other) => other.file.name === file.name)) {
    earlier.cancel();
    settle(earlier);
  }
  const worker = new Worker(new URL('../../workers/plugins/describe-worker.ts', import.meta.url), { type: 'module' });
  const connection = new Connection<DescribeApi>(worker, () => {});
  const cancel = (): void => connection.close();
  const attempt = { file, handle, host, cancel };
  usePlugins.setState(({ attempts }) => ({ attempts: [...attempts, attempt] }));
  let failure: string | undefined;
  try {
    const { record, source } = await asJob(`Loading ${file.name}`, (signal) => {
      signal.addEventListener('abort', cancel);
      return connection.call((api) => api.describe(file));
    });
    const isNew = !loadedRecords().some(({ id }) => id === record.id);
    stopAsking();
    inform(adopt({ file, handle }, record, source));
    if (host && isNew) addTo(host, record);
  } catch (error) {
    if (!(error instanceof Interrupted) || error.crashed) failure = `It could not be loaded. ${explain(error)}`;
  }
  cancel();
  settle(attempt, failure ? { ...attempt, failure } : undefined);
  // A study's own page has no list of plug-ins to say it in.
  if (failure && !document.querySelector('.plugins')) complain(`${origin.file.name}: ${failure}`);
}

export const choosePlugin = (host?: Host, onChosen?: () => void): Promise<void> =>
  chooseOrigin((origin) => {
    onChosen?.();
    void load(origin, host);
  });

export async function reloadPlugin(origin: Origin, host?: Host): Promise<void> {
  const fresh = await refreshed(origin);
  if (fresh) return load(fresh, host);
  inform(`The browser cannot read ${origin.file.name} again by itself. Choose it once more.`);
  return choosePlugin(host);
}

/** A run or a study that is under way goes on with it. */
export function unloadPlugin(id: string): void {
  sourcesById.delete(id);
  usePlugins.setState(({ loaded }) => ({ loaded: loaded.filter(({ record }) => record.id !== id) }));
}
