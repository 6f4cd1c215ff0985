/** A tab runs one study at a time, whichever screen is shown. */
import { create } from 'zustand';
import { InputError, messageOf } from '../../../engine/messages/errors.ts';
import { withLogs } from '../../../engine/study/logs/replay.ts';
import type { TaskResult } from '../../../engine/study/result.ts';
import { Interrupted } from '../../../workers/connection.ts';
import { Pool } from '../../../workers/study/pool.ts';
import { hasPlugins } from '../../plugins/asking.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { explain } from '../../ui/failures.ts';
import { complain, inform } from '../../ui/notices.ts';
import { setJob } from '../../work/jobs.ts';
import { claim, wrest } from '../tabs/claims.ts';
import { news, type Motive } from '../tabs/news.ts';
import type { Release } from '../tabs/registers.ts';
import { showPage, usePage } from './address.ts';
import { logsOf } from './logs.ts';
import type { Study } from './study.ts';

export const CORES = Math.max(1, navigator.hardwareConcurrency || 1);

/** A machine with cores to spare keeps one for the page. Each worker holds a run, so many cost much memory. */
function workersWanted(): number {
  const chosen = Number(readSetting('study-workers'));
  if (Number.isInteger(chosen) && chosen >= 1 && chosen <= CORES) return chosen;
  return CORES > 2 ? Math.min(CORES - 1, 12) : CORES;
}

interface Running {
  study?: Study;
  /** The one that this tab is asking the others for. */
  claiming?: Study;
  workers: number;
}

export const useRunning = create<Running>(() => ({ workers: workersWanted() }));

/** The work on one study. Its pool is absent until the tasks are known. */
let current: { life: AbortController; pool?: Pool } | undefined;
/** Settles once the last study's results are stored, and other tabs may have it. */
let released = Promise.resolve();

/** The study that was running in this tab before a reload. */
export const interruptedStudy = readSetting('running-study', 'sessionStorage');

/** The page before a reload may take a moment to let go. */
const RELOAD_MS = 1500;

function showProgress(): void {
  const { study } = useRunning.getState();
  setJob(
    'study',
    study && {
      text: `Running “${study.record.spec.name}”`,
      fraction: study.state.getState().ended / study.record.runs,
      home: usePage.getState() === study.record.id ? 'studies' : undefined,
      cancel: () => void stop(),
    },
  );
}

usePage.subscribe(showProgress);

function setRunning(study: Study | undefined): void {
  useRunning.setState({ study });
  writeSetting('running-study', study?.record.id, 'sessionStorage');
  showProgress();
}

export function setWorkers(workers: number): void {
  useRunning.setState({ workers });
  writeSetting('study-workers', workers);
  current?.pool?.resize(workers);
}

export function stop(): Promise<void> {
  current?.life.abort();
  current?.pool?.stop();
  current = undefined;
  setRunning(undefined);
  return released;
}

const offer = ({ record }: Study): Parameters<typeof inform>[1] => ({
  label: 'Show it',
  perform: () => showPage(record.id),
});

const HALTS: Partial<Record<Motive, string>> = {
  stop: 'has been stopped from another tab. Its finished runs are kept.',
  move: 'goes on in another tab.',
};

function giveWay(id: string, motive: Motive): void {
  const { study } = useRunning.getState();
  if (study?.record.id !== id) return;
  void stop();
  if (HALTS[motive]) inform(`“${study.record.spec.name}” ${HALTS[motive]}`);
}

news.follow((message) => message.kind === 'halt' && giveWay(message.id, message.motive));

async function compute(study: Study, again: boolean): Promise<void> {
  const own: typeof current = (current = { life: new AbortController() });
  const { id, spec } = study.record;
  const keep = async (result: TaskResult): Promise<void> => {
    await study.keep([result]);
    news.announce({ kind: 'result', id, result, ended: study.state.getState().ended });
    showProgress();
  };
  study.state.setState({ failure: undefined });
  setRunning(study);
  try {
    await study.catchUp();
    const tasks = await study.client.call((api) => api.pending(again), own.life.signal);
    const ready = withLogs(tasks, await logsOf(spec));
    if (current !== own) return;
    const absent = ready.find(({ log }) => log && !log.rows)?.log;
    if (absent) throw new InputError(`this browser does not have its log ${absent.name}.`);
    own.pool = new Pool(ready, keep);
    await own.pool.run(useRunning.getState().workers);
    if (current === own && usePage.getState() !== id) inform(`“${study.record.spec.name}” has finished.`, offer(study));
  } catch (error) {
    if (current !== own) return;
    study.state.setState({ failure: explain(error) });
    if (usePage.getState() !== id)
      complain(`“${study.record.spec.name}” cannot go on: ${explain(error)}`, offer(study));
  }
  if (current === own) void stop();
}

interface RunOptions {
  /** Also does the runs that failed or timed out. */
  again?: boolean;
  /** Has a tab that is computing it stop. Without this, the study is left to that tab. */
  takeOver?: boolean;
}

async function obtain(study: Study, takeOver: boolean): Promise<Release | undefined> {
  const { id, spec } = study.record;
  const onLost = (): void => giveWay(id, 'move');
  if (!current) await released;
  try {
    if (takeOver) return await wrest(id, 'move', onLost);
    return await claim(id, { patienceMs: id === interruptedStudy ? RELOAD_MS : 0, onLost });
  } catch (error) {
    if (!(error instanceof Interrupted)) complain(`“${spec.name}” cannot go on here, because ${messageOf(error)}.`);
    return undefined;
  }
}

/** Does the runs that have no result. */
export async function run(study: Study, { again = false, takeOver = false }: RunOptions = {}): Promise<void> {
  if ([useRunning.getState().study, useRunning.getState().claiming].includes(study)) return;
  const { spec } = study.record;
  if (!hasPlugins(spec, `“${spec.name}”`, 'edit a copy to run the study with this one')) {
    return setRunning(useRunning.getState().study);
  }
  useRunning.setState({ claiming: study });
  const release = await obtain(study, takeOver);
  const { study: before, claiming } = useRunning.getState();
  if (claiming === study) useRunning.setState({ claiming: undefined });
  // Meanwhile it may have been closed, or another study asked for.
  if (!release || claiming !== study) {
    setRunning(before);
    return release?.();
  }
  void stop();
  if (before) inform(`“${before.record.spec.name}” has been stopped. Its finished runs are kept.`, offer(before));
  return (released = compute(study, again).finally(release));
}
