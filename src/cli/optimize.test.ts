import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../formats/run.ts';
import { PROBLEM, searches, until, valuesAt } from './optimize/testing/model.ts';

const { search, json, refusal, cwd, lines } = searches();
const expectEachOnce = (asked) => expect(new Set(asked).size).toBe(asked.length);

describe.concurrent('optimize', () => {
  it('ends as an unbroken run of one job does, after kill -9, a torn line and a larger budget', async () => {
    const whole = search('whole');
    const broken = search(
      'broken',
      `if (fs.existsSync('hold') && fs.readFileSync('broken.asked', 'utf8').split('\\n').length > 12) return;
       setTimeout(reply, 20 * Math.random());`,
    );
    const unbroken = whole.run();

    broken.write('hold', '');
    const { child, ended } = broken.begin('--jobs 3', { evaluations: 19 });
    await until(
      () =>
        broken.asked().length - new Set(broken.rows().map((row) => row[4] + row[5])).size === 3 &&
        broken.asked().length > 12,
    );
    expect(await broken.run('', { evaluations: 19 })).toMatchObject({
      ending: 2,
      said: expect.stringMatching(/in use .* process \d+/),
    });
    child.kill('SIGKILL');
    await ended;
    const before = broken.asked();
    const recorded = broken.rows().map((row) => `${row[4]} ${row[5]}`);
    appendFileSync(join(cwd, 'broken/evaluations.csv'), '15,2,0.3');
    search('broken', 'setTimeout(reply, 20 * Math.random())');

    expect((await broken.run('--jobs 2', { evaluations: 19 })).ending).toBe(0);
    expect((await broken.run('--jobs 3', { archivers: [] })).ending).toBe(0);
    const count = broken.asked().length;
    expect((await broken.run()).ending).toBe(0);
    expect(broken.asked()).toHaveLength(count);

    expect((await unbroken).ending).toBe(0);
    expect(broken.log()).toEqual(whole.log());
    expect(broken.result()).toEqual(whole.result());
    expectEachOnce(whole.asked());
    expect([...new Set(recorded), ...broken.asked().slice(before.length)].sort()).toEqual(whole.asked().sort());
    for (const [, , cost, life, x, y] of whole.rows()) expect([+cost, +life]).toEqual(valuesAt([+x, +y]));

    const problem = { ...PROBLEM, id: 'formula' };
    problem.objectives = PROBLEM.objectives.map((own, m) => ({ ...own, formula: ['x + y', 'x * x - y'][m] }));
    const { spec, archives, population, history } = whole.result();
    expect(run({ ...spec, problem })).toMatchObject({ archives, population, history });

    const moved = { ...PROBLEM, variables: [{ name: 'x', lower: 0, upper: 2 }, PROBLEM.variables[1]] };
    const refused = await whole.run('', { problem: moved, seed: 2 });
    expect(refused.ending).toBe(2);
    expect(refused.said).toContain(
      'another problem:\n  problem.variables[0].upper is 2, and was 1\n  seed is 2, and was 1',
    );
    expect(whole.log()).toEqual(broken.log());
  });

  it('resumes a folder of version 1, and never runs the command that it holds', async () => {
    cpSync(new URL('./optimize/fixtures/folder-v1', import.meta.url), join(cwd, 'stored'), { recursive: true });
    const stored = search('stored');
    const before = stored.log();
    const { ending, said } = await stored.run('', { evaluations: 13 });
    expect({ ending, said }).toEqual({ ending: 0, said: expect.stringContaining('another command') });
    expect(stored.log().slice(0, -1)).toEqual(before);
    expect(stored.asked()).toHaveLength(1);
  });

  it('sends typed variables once each, and writes files that the other commands read', async () => {
    const typed = search(
      'typed',
      `const [, n, wood, bit] = /^(\\d) (red\\\\ oak|-O2|a,\\\\"b) ([01])$/.exec(line);
       console.log(+n + wood.length, n * 2 + +bit, n == 3 ? 1 : 0);`,
    );
    const problem = {
      ...PROBLEM,
      variables: [
        { name: 'n', type: 'integer', lower: 1, upper: 3 },
        { name: 'wood', type: 'choice', choices: ['red oak', '-O2', 'a,"b'] },
        { name: 'braced', type: 'binary' },
      ],
      constraints: [{ name: 'stable' }],
    };
    const spec = { problem, algorithm: { id: 'sms-emoa', populationSize: 6 } };
    const { ending, said } = await typed.run('--feasible zero --jobs 2', spec);
    expect({ ending, said }).toMatchObject({ ending: 0, said: expect.stringContaining('can use only one job') });
    expect(typed.asked()).toHaveLength(18);
    expectEachOnce(typed.asked());
    expect(typed.log()).toHaveLength(25);

    const front = typed.result().archives[0];
    expect(front.objectives.toSorted()).toEqual([
      [4, 3],
      [5, 5],
    ]);
    expect(json('archive typed/evaluations.csv --json')).toEqual({ rows: front.rows, objectives: front.objectives });
    expect(json('measure typed/run.json --indicator hv --reference-point 6,0 --json').value).toBe(8);
    expect(refusal('run typed/run.json')).toContain('pareto-lab optimize SPEC.json --out DIR -- COMMAND');

    expect((await typed.run('--feasible zero', { ...spec, evaluations: 30 })).ending).toBe(0);
    expect(typed.asked()).toHaveLength(18);
  });

  it('charges a crash, a malformed line or a NaN to that one evaluation', async () => {
    const faulty = search(
      'faulty',
      `const count = fs.readFileSync('faulty.asked', 'utf8').split('\\n');
       const rank = [...new Set(count)].indexOf(line), tries = count.filter((own) => own === line).length;
       if (rank === 1 || (rank === 2 && tries === 1)) { process.stdout.write('1 2'); process.exit(7); }
       console.log(rank === 3 ? 'diverged' : rank === 4 ? '1 nan' : rank === 5 ? '1 2\\n3 4' : '\\x1b[33m1.5D-01\\x1b[39m 2\\r');`,
    );
    expect(await faulty.run('', { evaluations: 8 })).toEqual({
      ending: 0,
      said: expect.stringContaining('cost 1 result'),
    });
    expect(faulty.rows().map((row) => [row[2], row[7]])).toEqual([
      ['0.15', 'ok'],
      ['', 'failed: the program exited with code 7 without a reply'],
      ['0.15', 'ok'],
      ['', '"failed: the program printed ""diverged"" in place of 2 numbers"'],
      ['1', 'failed: life is NaN'],
      ['', 'failed: the program printed more than one line of 2 numbers'],
      ['0.15', 'ok'],
      ['0.15', 'ok'],
    ]);
    expect(faulty.asked()).toHaveLength(14);
    expect(faulty.result().withheld.nonFinite).toBe(4);

    search('faulty');
    await faulty.run('--retry-failed', { evaluations: 8 });
    expect(faulty.asked()).toHaveLength(18);
    expect(faulty.result().withheld.nonFinite).toBe(0);
  });

  it('evaluates again the rows that a stray line of numbers has shifted, and ends as a clean run does', async () => {
    const clean = search('clean');
    const shifted = search(
      'shifted',
      `if (!fs.existsSync('strayed')) { fs.writeFileSync('strayed', ''); console.log('7 7'); }
       setTimeout(reply, (globalThis.delay = (globalThis.delay ?? 0) + 60));`,
    );
    const spec = { algorithm: { id: 'nsga2', populationSize: 4 }, evaluations: 6 };
    const [, { ending }] = await Promise.all([clean.run('', spec), shifted.run('--retries 0', spec)]);
    expect(ending).toBe(0);
    expect(shifted.log()).toEqual(clean.log());
    expect(shifted.result()).toEqual(clean.result());
  });

  it('records no success for a program that echoes its variables before each reply', async () => {
    const echo = search('echo', 'console.log(line); setTimeout(reply, 100);');
    const { ending, said } = await echo.run('--retries 0 --jobs 2', { evaluations: 4 });
    expect({ ending, said }).toEqual({ ending: 3, said: expect.stringContaining('standard error') });
    expect(echo.rows().map((row) => row[7])).toEqual(
      Array(4).fill('failed: the program printed more than one line of 2 numbers'),
    );
  });

  it.each([
    ['talks', `console.log('Solving', x); console.error('.'.repeat(2e5)); setTimeout(reply, x > 0.5 ? 250 : 0);`],
    ['leaves', 'reply(); setTimeout(() => process.exit(0), 50); process.stdin.pause();'],
  ])('takes the replies of a program that %s, without a retry', async (name, body) => {
    const model = search(name, body, `console.log('Model 1.0\\n\\n# 1 2');`);
    expect((await model.run('--retries 0', { evaluations: 4 })).ending).toBe(0);
    for (const [, , cost, life, x, y] of model.rows()) expect([+cost, +life]).toEqual(valuesAt([+x, +y]));
    expect(model.asked()).toHaveLength(4);
  });

  it('stops and explains if the first evaluations all fail, and tries them again once the program is mended', async () => {
    const silent = search('silent', '');
    const { ending, said } = await silent.run('--timeout 0.1 --retries 0', { evaluations: 2 });
    expect(ending).toBe(3);
    expect(said).toContain(`The line sent:\n  | ${silent.rows()[0].slice(4, 6).join(' ')}\nThe reply: nothing`);
    expect(said).toContain('not flushed');

    search('silent', `console.error('no licence'); console.log(1, 2, 3);`);
    expect((await silent.run('--retries 0', { evaluations: 2 })).said).toContain(
      "The reply:\n  | 1 2 3\nThe program's errors:\n  | no licence",
    );
    expect(lines('silent/program.log')).toContain('no licence');
    expect(await silent.run('', {}, ['./nowhere'])).toMatchObject({
      ending: 2,
      said: expect.stringContaining('Cannot start'),
    });
    search('silent');
    expect((await silent.run()).ending).toBe(0);
    expect(silent.result().withheld.nonFinite).toBe(0);
  });

  it('tells a watching page its budget', async () => {
    const { child, ended } = search('watched', '').begin('--watch');
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    await until(() => /watch=\S+\n/.test(said));
    const [, origin, token] = /(http\S+)#\S*watch=(\S+)/.exec(said);
    const about = await fetch(`${origin}watch/about`, { headers: { authorization: `Bearer ${token}` } })
      .then((response) => response.json())
      .finally(() => child.kill());
    await ended;
    expect(about).toMatchObject({ name: 'evaluations.csv', budget: 24 });
  });
});
