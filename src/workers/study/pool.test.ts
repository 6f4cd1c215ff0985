import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { planStudy, type Task } from '../../engine/study/plan.ts';
import type { TaskResult } from '../../engine/study/result.ts';
import { failed, patienceFor, runTask, timedOut } from '../../engine/study/task.ts';
import { Interrupted } from '../connection.ts';
import { Pool, type Hand } from './pool.ts';

const { tasks } = planStudy({ problems: [{ id: 'zdt1' }], seeds: 6, generations: 2, frontSize: 100, timeLimit: 50 });

const after = (seconds: number, task: Task) =>
  new Promise<TaskResult>((resolve) => setTimeout(() => resolve(runTask(task)), 1000 * seconds));

/** A pool whose workers are promises, which closing them rejects. */
function poolWith(overrides: object = {}) {
  const api = { patienceFor, failed, timedOut, runTask: (task: Task) => after(1, task), ...overrides };
  const kept: TaskResult[] = [];
  const alive = new Set<Hand>();
  const hire = () => {
    let interrupt = () => {};
    const hand: Hand = {
      call: (action) =>
        new Promise((resolve, reject) => {
          alive.add(hand);
          interrupt = () => reject(new Interrupted());
          Promise.resolve(action(api as never)).then(resolve, reject);
        }),
      close: () => void (alive.delete(hand), interrupt()),
    };
    return hand;
  };
  return { pool: new Pool(tasks, async (result) => void kept.push(result), hire), kept, alive };
}

const statuses = (kept: TaskResult[]) => kept.toSorted((a, b) => a.task - b.task).map(({ status }) => status);

describe('Pool', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it.each([1, 4, 9])('does each task once with %i workers, and ends them', async (size) => {
    const { pool, kept, alive } = poolWith();
    await Promise.all([pool.run(size), vi.runAllTimersAsync()]);
    expect(kept.map(({ task }) => task).sort()).toEqual([0, 1, 2, 3, 4, 5]);
    expect(alive.size).toBe(0);
  });

  it('marks a run that crashes or hangs, and goes on', async () => {
    const { pool, kept } = poolWith({
      runTask: (task: Task) =>
        task.index === 1 ? Promise.reject(new Interrupted('it was ended')) : after(task.index === 3 ? 61 : 59, task),
    });
    await Promise.all([pool.run(1), vi.runAllTimersAsync()]);
    expect(statuses(kept)).toEqual(['done', 'failed', 'done', 'timeout', 'done', 'done']);
    expect(kept[1]).toMatchObject({ message: 'It crashed: a worker stopped, because it was ended.' });
  });

  it('does not count the hours in which the machine slept', async () => {
    // On waking, every timer that is overdue fires once.
    const timers = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'setInterval')];
    let answer = () => {};
    const { pool, kept } = poolWith({
      runTask: (task: Task) => new Promise((resolve) => (answer = () => resolve(runTask(task)))),
    });
    const running = pool.run(1);
    await vi.advanceTimersByTimeAsync(1000);
    const overdue = timers.flatMap((spy) => spy.mock.calls.map(([action]) => action));
    // This also forgets the spies, which would else put the fake timers back for the next file.
    vi.restoreAllMocks();
    expect(overdue).toHaveLength(1);
    overdue[0]();
    answer();
    await vi.advanceTimersByTimeAsync(1);
    pool.stop();
    await running;
    expect(statuses(kept)).toEqual(['done']);
  });

  it('stops at once, and leaves no mark on the runs under way', async () => {
    const { pool, kept, alive } = poolWith();
    const running = pool.run(2);
    await vi.advanceTimersByTimeAsync(1500);
    pool.stop();
    await running;
    expect([statuses(kept), alive.size]).toEqual([['done', 'done'], 0]);
  });

  it('grows and shrinks without losing a run', async () => {
    const { pool, kept, alive } = poolWith();
    const running = pool.run(1);
    pool.resize(3);
    await vi.advanceTimersByTimeAsync(500);
    pool.resize(1);
    expect(alive.size).toBe(3);
    await vi.advanceTimersByTimeAsync(1000);
    expect([kept.length, alive.size]).toEqual([3, 1]);
    await Promise.all([running, vi.runAllTimersAsync()]);
    expect(statuses(kept)).toEqual(tasks.map(() => 'done'));
  });

  it('blames no run when a worker cannot start', async () => {
    const { pool, kept } = poolWith({ patienceFor: () => Promise.reject(new Error('no script')) });
    await expect(pool.run(2)).rejects.toThrow('no script');
    expect(kept).toEqual([]);
  });
});
