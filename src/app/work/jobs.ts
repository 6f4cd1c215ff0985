/** All work in progress that the user waits for. Each job shows, and can be cancelled. */
import { create } from 'zustand';
import type { Screen } from '../route.ts';

export interface Job {
  text: string;
  /** How much of it is done, where that is known. */
  fraction?: number;
  /** The screen that shows it in a place of its own. On the others it is in the header. */
  home?: Screen;
  cancel(): void;
}

export const useJobs = create<Record<string, Job>>(() => ({}));

/** Shows a job under `key`, or without one takes it away. */
export function setJob(key: string, job?: Job): void {
  const { [key]: before, ...others } = useJobs.getState();
  if (job ?? before) useJobs.setState(job ? { ...useJobs.getState(), [key]: job } : others, true);
}

const SLOW_MS = 150;

/** For work that comes many times a second, and is nearly always over before a job is worth making. */
export async function showIfSlow(key: string, job: Job, work: Promise<unknown>): Promise<void> {
  const timer = setTimeout(() => setJob(key, job), SLOW_MS);
  await work;
  clearTimeout(timer);
  if (useJobs.getState()[key] === job) setJob(key);
}

let count = 0;

/** Shows `work` as a job until it settles. Cancel aborts the signal, which `work` must heed. */
export async function asJob<T>(text: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const key = `job-${++count}`;
  const life = new AbortController();
  setJob(key, { text, cancel: () => life.abort() });
  life.signal.addEventListener('abort', () => setJob(key));
  try {
    return await work(life.signal);
  } finally {
    setJob(key);
  }
}
