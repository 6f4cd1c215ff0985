import { expect, it, vi } from 'vitest';
import { planStudy } from '../../engine/study/plan.ts';
import type { TaskResult } from '../../engine/study/result.ts';
import { sandbox } from '../testing/command.ts';
import { Pool } from './pool.ts';

const { tasks } = planStudy({ problems: [{ id: 'zdt1' }], seeds: 5 });
const scriptOf = (source: string) => new URL(`data:text/javascript,${encodeURIComponent(source)}`);
const { cwd } = sandbox();

/** A worker that hangs on task 1, throws on task 2, exits on task 3 and on a probe, and answers the rest. */
const UNRELIABLE = `
  import { parentPort } from 'node:worker_threads';
  parentPort.on('message', ({ run }) => {
    if (!run || run.index === 3) process.exit(7);
    while (run.index === 1);
    if (run.index === 2) throw new Error('out of luck');
    parentPort.postMessage({ task: run.index, status: 'done' });
  });
  parentPort.postMessage('ready');`;

it('marks the run of a worker that hangs or dies, and goes on with a new worker', async () => {
  const pool = new Pool(1, scriptOf(UNRELIABLE), ({ index }) => (index === 1 ? 0.2 : 100));
  const results: TaskResult[] = [];
  expect(await pool.probe(tasks)).toEqual([]);
  await pool.run(tasks, async (result) => void results.push(result));
  await pool.close();
  expect(results).toMatchObject([
    { task: 0, status: 'done' },
    { task: 1, status: 'timeout' },
    { task: 2, status: 'failed', message: 'Its worker crashed: out of luck.' },
    { task: 3, status: 'failed', message: 'Its worker crashed: it ended with code 7.' },
    { task: 4, status: 'done' },
  ]);
});

/** Only the first worker starts. It ends on task `fatal`. */
const startsOnce = (name: string, fatal: number) =>
  scriptOf(`
    import { mkdirSync } from 'node:fs';
    import { parentPort } from 'node:worker_threads';
    mkdirSync(${JSON.stringify(`${cwd}/${name}`)});
    parentPort.on('message', ({ run }) => {
      if (run.index === ${fatal}) process.exit(7);
      parentPort.postMessage({ task: run.index, status: 'done' });
    });
    parentPort.postMessage('ready');`);

async function outcomeOf(pool: Pool) {
  const statuses: string[] = [];
  const keep = async ({ status }: TaskResult) => void statuses.push(status);
  const error = await pool.run(tasks, keep).catch((thrown) => thrown.message);
  await pool.close();
  return { statuses, error };
}

it('leaves the runs to the workers that could start', async () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(await outcomeOf(new Pool(3, startsOnce('some', -1)))).toEqual({ statuses: tasks.map(() => 'done') });
  expect(said.mock.calls).toEqual([[expect.stringContaining('could not start: EEXIST')]]);
  said.mockRestore();
});

it('stops, and marks no further run, when the last worker cannot be replaced', async () => {
  expect(await outcomeOf(new Pool(1, startsOnce('none', 1)))).toEqual({
    statuses: ['done', 'failed'],
    error: expect.stringContaining('A worker thread could not start: EEXIST'),
  });
});

it('does not count the time for which the process was suspended', async () => {
  const slow = `
    import { parentPort } from 'node:worker_threads';
    parentPort.on('message', () => setTimeout(() => parentPort.postMessage({ status: 'done' }), 600));
    parentPort.postMessage('ready');`;
  // Every second reading of the clock comes an hour late.
  const now = performance.now.bind(performance);
  let readings = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 3_600_000 * (readings++ >> 1));
  const pool = new Pool(1, scriptOf(slow), () => 100);
  const results: TaskResult[] = [];
  await pool.run(tasks.slice(0, 1), async (result) => void results.push(result));
  clock.mockRestore();
  await pool.close();
  expect(readings).toBeGreaterThan(3);
  expect(results).toEqual([{ status: 'done' }]);
});
