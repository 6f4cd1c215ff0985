/** What Linux knows of the browser's processes. */
import type { Browser } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** The folders in /proc of the processes that hold pages and their workers. */
export async function renderers(browser: Browser): Promise<string[]> {
  if (process.platform !== 'linux') throw new Error('This measurement reads /proc, so it needs Linux.');
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}`);
}

/** Threads come and go. */
const read = (path: string): string => {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
};

/** A field of /proc/PID/status, in the largest process, which is the page's. */
export const largestMegabytes = (processes: string[], field: string): number =>
  Math.max(
    ...processes.map((folder) => Number.parseInt(read(`${folder}/status`).split(`${field}:`)[1] ?? '0') * 1.024e-3),
  );

/** The CPU time so far of the threads that run script: each process's main thread, and the workers. */
export function scriptMs(processes: string[], { workersOnly = false } = {}): number {
  const threads = processes
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(`${folder}/task`)
        .filter(
          (id) =>
            (!workersOnly && folder.endsWith(`/${id}`)) ||
            read(`${folder}/task/${id}/comm`).startsWith('DedicatedWorker'),
        )
        .map((id) => `${folder}/task/${id}`),
    );
  return threads.reduce((sum, thread) => sum + Number(read(`${thread}/schedstat`).split(' ')[0]) / 1e6, 0);
}
