/** One tab computes a study, and the others know that it does. */
import { create } from 'zustand';
import { Interrupted } from '../../../workers/connection.ts';
import { sameJson } from '../../forms/values.ts';
import { changesOf } from '../../storage/changes.ts';
import { sleep } from '../../ui/sleep.ts';
import { asJob } from '../../work/jobs.ts';
import { news, type Motive } from './news.ts';
import { lockRegister, rollCallRegister, type Register, type Release } from './registers.ts';

const WATCH_MS = 1000;
const RETRY_MS = 100;
const HANDOVER_MS = 8000;

async function chooseRegister(): Promise<Register> {
  try {
    // A browser that refuses storage has locks, but refuses them too.
    await navigator.locks.query();
    return lockRegister(navigator.locks);
  } catch {
    const calls = rollCallRegister(changesOf('study-claims'));
    addEventListener('pagehide', calls.leave);
    return calls;
  }
}

const register = chooseRegister();

/** The ids of the studies that other tabs are computing. */
export const useElsewhere = create<string[]>(() => []);

let nextLook: ReturnType<typeof setTimeout> | undefined;

/** A tab that is closed or crashes says nothing, so any that computes is watched. */
async function look(): Promise<void> {
  const ids = (await (await register).others()).sort();
  if (!sameJson(ids, useElsewhere.getState())) useElsewhere.setState(ids, true);
  clearTimeout(nextLook);
  if (ids.length > 0) nextLook = setTimeout(look, WATCH_MS);
}

void look();
news.follow(({ kind, id }) => {
  if (kind === 'claim' || (kind === 'result' && !useElsewhere.getState().includes(id))) void look();
});

interface Wish {
  /** How long to wait for a tab that has it. */
  patienceMs?: number;
  signal?: AbortSignal;
  onLost?(): void;
}

/** Makes the study this tab's until the function that it gives is called. Undefined if it stays another's. */
export async function claim(id: string, { patienceMs = 0, signal, onLost }: Wish): Promise<Release | undefined> {
  const deadline = performance.now() + patienceMs;
  const take = async (): Promise<Release | undefined> => (await register).take(id, () => onLost?.());
  let release = await take();
  while (!release && performance.now() < deadline) {
    await sleep(RETRY_MS);
    if (signal?.aborted) throw new Interrupted();
    release = await take();
  }
  if (!release) return void (await look());
  useElsewhere.setState((ids) => ids.filter((other) => other !== id), true);
  news.announce({ kind: 'claim', id });
  return () => release().then(() => news.announce({ kind: 'claim', id }));
}

/** The same, but a tab that has it is asked to stop. Rejects, with a message that follows "because", if it does not. */
export const wrest = (id: string, motive: Motive, onLost?: () => void): Promise<Release> =>
  asJob('Waiting for the other tab to stop', async (signal) => {
    news.announce({ kind: 'halt', id, motive });
    const release = await claim(id, { patienceMs: HANDOVER_MS, signal, onLost });
    if (release) return release;
    throw new Error('another tab is computing it and does not answer. Close that tab, and try again');
  });
