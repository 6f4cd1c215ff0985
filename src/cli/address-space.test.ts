import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { MAIN, sandbox } from './testing/command.ts';

const LIBRARY = new URL('../index.js', pathToFileURL(MAIN));
const problem = { id: 'dtlz2', objectives: 5 };
const spec = { problem, generations: 2, frontSize: 200, checkpoints: 2 };
const { cwd, json } = sandbox({
  'spec.json': JSON.stringify(spec),
  'study.json': JSON.stringify({ problems: [problem], seeds: 2, generations: 2, frontSize: 200 }),
  'use.mjs': `
    import { run } from '${LIBRARY}';
    try {
      console.log(run(${JSON.stringify(spec)}).archives[0].indicators.hv);
    } catch (error) {
      console.log(error.name, error.message);
    }`,
});

const shell = (gigabytes: number, line: string) => [
  '-c',
  `ulimit -v ${gigabytes * 1e6}; exec "$0" ${line}`,
  process.execPath,
  MAIN,
];
const limited = (gigabytes: number, line: string) =>
  spawnSync('bash', shell(gigabytes, line), { cwd, encoding: 'utf8' });

describe.runIf(process.platform === 'linux')('under ulimit -v', () => {
  it.each([16, 2])('with %i GB a run gives the same result, and a study runs on two threads', (gigabytes) => {
    const { stdout, stderr } = limited(gigabytes, '"$1" run /dev/fd/3 3<spec.json');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).archives).toEqual(json('run spec.json').archives);
    expect(limited(gigabytes, `"$1" study study.json --out ${gigabytes} --jobs 2`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/on 2 threads[^]*2 of 2 runs done/),
    });
  });

  it('bad input still exits with 2', () => {
    expect(limited(8, '"$1" run absent.json').status).toBe(2);
  });

  it.each(['SIGTERM', 'SIGKILL'] as const)('%s leaves no process behind', async (signal) => {
    const server = spawn('bash', shell(8, '"$1" serve --port 0'), { cwd });
    await once(server.stdout, 'data');
    server.kill(signal);
    // The pipes close only when the restarted command has ended too.
    expect(await once(server, 'close')).toEqual([null, signal]);
  });

  it('the library says what to set, and then works', () => {
    expect(limited(16, 'use.mjs').stdout).toMatch(/^PlatformError .*NODE_OPTIONS=--disable-wasm-trap-handler/);
    const { hv } = json('run spec.json').archives[0].indicators;
    expect(limited(2, '--disable-wasm-trap-handler use.mjs').stdout).toBe(`${hv}\n`);
  });
});
