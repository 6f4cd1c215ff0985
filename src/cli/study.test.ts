import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { MAIN, sandbox } from './testing/command.ts';

const spec = {
  problems: [{ id: 'zdt1' }, { id: 'dtlz2' }],
  algorithms: [{ id: 'nsga2', populationSize: 20 }],
  seeds: 15,
  generations: 100,
  archivers: [
    { id: 'hausdorff', size: 10 },
    { id: 'grid', size: 10 },
  ],
  frontSize: 200,
  checkpoints: 2,
};
const RUNS = 30;

const { cwd, call, succeed, refusal, start, text } = sandbox({
  'spec.json': JSON.stringify(spec),
  'hinder.cjs': "if (!require('node:worker_threads').isMainThread) delete globalThis.WebAssembly;",
  'other.json': JSON.stringify({ ...spec, generations: 99 }),
  'hasty.json': JSON.stringify({ ...spec, timeLimit: 1e-9 }),
  'bad.json': JSON.stringify({ ...spec, archivers: [{ id: 'grid', size: 0 }] }),
});

const reportOf = (folder: string) =>
  JSON.parse(succeed(`report ${folder} --format json`).stdout, (key, value) => (key === 'timing' ? undefined : value));
const storedIn = (folder: string) => {
  const results = join(cwd, folder, 'results');
  return existsSync(results) ? readdirSync(results).filter((name) => name.endsWith('.json')) : [];
};
const copy = (from: string | URL, to: string) =>
  cpSync(from instanceof URL ? from : join(cwd, from), join(cwd, to), { recursive: true });

let whole: { results: unknown[] };
beforeAll(() => {
  const { stdout, stderr } = succeed('study spec.json --out whole --jobs 1');
  expect(stderr).toMatch(/30 runs to do on 1 thread: (about \d|no estimate)/);
  expect(stdout).toContain('Population (baseline)');
  whole = reportOf('whole');
  expect(whole.results).toHaveLength(RUNS);
}, 120_000);

describe('study', () => {
  it('gives the same report from two shards side by side, on more threads, as from one whole run', async () => {
    const shards = [1, 2].map((i) => start(`study spec.json --out shards --shard ${i}/2 --jobs ${i + 1}`));
    expect(await Promise.all(shards.map(async (shard) => (await once(shard, 'exit'))[0]))).toEqual([0, 0]);
    expect(reportOf('shards')).toEqual(whole);
    expect(readdirSync(join(cwd, 'shards'))).toEqual(['results', 'study.json']);
  });

  it('resumes to the same report after it is killed, and runs nothing twice', async () => {
    const child = start('study spec.json --out killed --jobs 1');
    const ended = once(child, 'exit');
    while (storedIn('killed').length === 0 && child.exitCode === null) await setTimeout(2);
    child.kill('SIGKILL');
    await ended;
    const { length } = storedIn('killed');
    expect(length).toBeLessThan(RUNS);
    const first = text('killed/results/000000.json');
    expect(succeed('study killed/study.json --out killed --jobs 1').stderr).toContain(
      `${length} of them stored already`,
    );
    expect(text('killed/results/000000.json')).toBe(first);
    expect(reportOf('killed')).toEqual(whole);
  });

  it('says on Ctrl+C how to go on, and still dies of the signal', async () => {
    const child = start('study spec.json --out stopped --jobs 1');
    let said = '';
    child.stderr.on('data', (text) => {
      said += text;
      if (!child.killed && said.includes('to do on')) child.kill('SIGINT');
    });
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(said).toContain('Stopped. The finished runs are in stopped, and the same command resumes.');
  });

  it('does a run again whose file is half written, or stands under the wrong name', () => {
    copy('whole', 'cut');
    const file = join(cwd, 'cut/results/000003.json');
    truncateSync(file, statSync(file).size >> 1);
    copy('whole/results/000005.json', 'cut/results/000004.json');
    expect(succeed('report cut --format csv').stderr).toMatch(
      /2 damaged result files[^]*ZDT1, NSGA-II: seeds 4-5 missing/,
    );
    expect(succeed('study spec.json --out cut --jobs 1').stderr).toContain('2 runs to do');
    expect(reportOf('cut')).toEqual(whole);
  });

  it('marks runs that pass their time limit, and retries them under a longer one', () => {
    const part = '--out slow --jobs 1 --only problem=dtlz2 --seeds 2';
    const stopped = { status: 3, stderr: expect.stringContaining('2 failed or timed out; --retry') };
    expect(call(`study hasty.json ${part}`)).toMatchObject(stopped);
    // They still count when they are stored already, but not against another part.
    expect(call(`study hasty.json ${part}`)).toMatchObject(stopped);
    expect(call('study hasty.json --out slow --only problem=dtlz2 --seeds 2 --shard 3/3').status).toBe(0);
    expect(succeed('report slow').stdout).toContain('– {2 timed out, 13 missing}');
    succeed(`study spec.json ${part} --retry`);
    expect(reportOf('slow').results).toEqual(whole.results.slice(15, 17));
  });

  it('marks no run when its workers cannot start, and says why', () => {
    const args = ['--require', './hinder.cjs', MAIN, 'study', 'spec.json', '--out', 'unstarted', '--jobs', '2'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect([status, storedIn('unstarted')]).toEqual([1, []]);
    expect(stderr).toMatch(/pareto-lab: A worker thread could not start: WebAssembly is switched off/);
  });

  it('carries on from an exported study', () => {
    succeed('report whole --format json --out exported.json');
    expect(succeed('study exported.json --out imported').stderr).not.toContain('to do');
    expect(reportOf('imported')).toEqual(whole);
  });

  it('refuses a folder that holds a different study, and leaves it as it is', () => {
    const before = text('whole/study.json');
    expect(refusal('study other.json --out whole')).toContain('whole holds a different study');
    expect(text('whole/study.json')).toBe(before);
  });

  it.each([
    ['study hausdorf-estimates --out x', 'did you mean "hausdorff-estimates"?'],
    ['study bad.json --out x', 'bad.json: archivers[0].size: must be'],
    ['study spec.json --out x --shard 0/2', 'I from 1 to N'],
    ['study spec.json --out x --scale full', '--scale applies to a preset'],
    ['study spec.json --out x --only problem=zdt9', '--only: the study has no problem "zdt9"'],
    ['study spec.json --out spec.json/x', 'not a directory'],
    ['study spec.json', '--out is missing'],
    ['report .', 'holds no study'],
  ])('refuses "%s" before it makes a folder', (line, message) => {
    expect(refusal(line)).toContain(message);
    expect(existsSync(join(cwd, 'x'))).toBe(false);
  });
});

describe('report', () => {
  it('lays the tables out as its options ask', () => {
    const { stdout } = succeed('report whole --metric size --statistic median --compare problem --only set=grid');
    expect(stdout).toMatch(/^NSGA-II +10 \(0\) +10 \(0\)$/m);
    expect(succeed('report whole --format latex --baseline grid --holm').stdout).toContain(
      '& Adaptive grid (baseline) \\\\',
    );
  });

  it('opens a folder of version 1 to the same results as its exported file', () => {
    for (const name of ['folder-v1', 'study-v1.json'])
      copy(new URL(`../formats/study/fixtures/${name}`, import.meta.url), name);
    const { results, report } = reportOf('folder-v1');
    expect(report.runs).toEqual({ done: 4, failed: 0, timeout: 0, missing: 0 });
    expect(results).toEqual(reportOf('study-v1.json').results);
  });
});
