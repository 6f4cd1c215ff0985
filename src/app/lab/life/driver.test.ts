import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Interrupted } from '../../../workers/connection.ts';
import { pose, useQuestions, useReplies } from './answers.ts';
import { Driver, GRACE_MS, NOTICEABLE_MS } from './driver.ts';
import { newLife } from './machine.ts';
import { canCancel, statusOf } from './status.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => {
  vi.useRealTimers();
  useQuestions.setState({}, true);
  useReplies.setState({}, true);
});

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** A run of 20 generations on a worker whose calls take the given times, with a plot that follows its cursor. */
function start(costs = {}) {
  const ms = { search: 10, plot: 5, store: 50, measure: 100, ...costs };
  const [log, failures, calls] = [[], [], new Set()];
  const work = (name) =>
    new Promise((resolve, reject) => {
      log.push(name);
      calls.add(reject);
      setTimeout(() => calls.delete(reject) && (ms.fails === name ? reject(new Error('no')) : resolve()), ms[name]);
    });
  let [latest, instalments] = [0, 0];
  const client = {
    advance: () => work('search').then(() => ++latest),
    call: (action) => action(),
    get busy() {
      return calls.size > 0;
    },
    interrupt() {
      log.push('ended');
      calls.forEach((reject) => reject(new Interrupted()));
      calls.clear();
    },
  };
  const query = { name: 'plot', card: 'space', leads: true, intervalMs: 0, ask: (_, g) => work('plot').then(() => g) };
  const run = { ms, log, failures, plotted: () => useReplies.getState().plot?.answer };
  run.driver = new Driver(newLife(20), {
    client,
    speed: () => 'max',
    store: () => work('store').then(() => ({ measured: false, durable: true })),
    measure: () => work('measure').then(() => ++instalments === 3),
    fail: (what) => failures.push(what),
    report(progress) {
      const { generation } = progress.life;
      run.progress = progress;
      if (generation > 0) pose({ query, request: generation, generation, stamp: String(generation) });
    },
  });
  run.driver.send({ type: 'play' });
  return run;
}

it('stores the recording before anything else, then shows the end, then measures', async () => {
  const { log, driver, plotted } = start();
  await pass(5000);
  expect(log.slice(log.lastIndexOf('search') + 1)).toEqual(['store', 'plot', 'measure', 'measure', 'measure']);
  expect([statusOf(driver.life), driver.life.stage, plotted()]).toEqual(['Finished', 'done', 20]);
});

it('after Cancel brings the plot up to the cursor, and keeps a worker that is quick', async () => {
  const { log, driver, plotted } = start();
  await pass(100);
  const { generation } = driver.life;
  driver.send({ type: 'cancel' });
  await pass(5000);
  expect([driver.life.generation, plotted(), log.includes('ended')]).toEqual([generation, generation, false]);
});

it('after Cancel ends a worker that is slow, names what the plot shows, and can go on', async () => {
  const run = start();
  await pass(100);
  run.ms.plot = 1e9;
  await pass(1000);
  run.driver.send({ type: 'cancel' });
  await pass(GRACE_MS);
  expect([run.log.at(-1), run.progress.work]).toEqual(['ended', undefined]);
  expect(run.driver.life.generation).toBe(run.plotted());

  run.ms.plot = 5;
  run.driver.send({ type: 'play' });
  await pass(5000);
  expect([statusOf(run.driver.life), run.plotted()]).toEqual(['Finished', 20]);
});

it('offers Cancel for a slow answer about a finished run, and not for a quick one', async () => {
  const run = start();
  await pass(5000);
  run.ms.plot = 1e9;
  run.driver.send({ type: 'scrub', generation: 3 });
  await pass(NOTICEABLE_MS - 1);
  expect(canCancel(run.progress)).toBe(false);
  await pass(1);
  expect(canCancel(run.progress)).toBe(true);
});

it('stores and measures a run that is replaced at its end, and only then ends its worker', async () => {
  const { log, driver } = start({ store: 10_000 });
  await pass(2000);
  driver.send({ type: 'replaced' });
  await pass(20_000);
  expect(log.slice(log.indexOf('store'))).toEqual(['store', 'measure', 'measure', 'measure', 'ended']);
});

it('ends the worker of an unfinished run that is replaced, but not in the middle of an export', async () => {
  const { log, driver } = start({ search: 1e9 });
  await pass(10);
  void driver.lend(() => new Promise((resolve) => setTimeout(resolve, 500)));
  driver.send({ type: 'replaced' });
  await pass(499);
  expect(log).not.toContain('ended');
  await pass(1);
  expect(log).toContain('ended');
});

it.each([
  ['search', 'Stopped', ['The run stopped']],
  ['store', 'Not kept', ['The run could not be kept']],
  ['measure', 'Finished', ['The run is kept, but its curves could not be added']],
])('says once that its %s failed', async (fails, status, messages) => {
  const { driver, failures } = start({ fails });
  await pass(5000);
  expect([statusOf(driver.life), failures]).toEqual([status, messages]);
});

it('keeps a failed answer as the reply, and goes on with the run', async () => {
  const run = start({ fails: 'plot' });
  await pass(5000);
  expect([statusOf(run.driver.life), run.progress.work]).toEqual(['Finished', undefined]);
  expect(useReplies.getState().plot).toMatchObject({ stamp: '20', failure: expect.stringMatching(/^no\. Try again/) });
});
