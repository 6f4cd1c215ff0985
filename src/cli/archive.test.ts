import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { archivers } from '../engine/archivers/registry.ts';
import { Random } from '../engine/numbers/random.ts';
import { LONG_BLOCK_BYTES } from '../formats/points/bytes/chunks.ts';
import { writeRunFile } from '../formats/run-file/write.ts';
import { analyse, load } from '../formats/testing/files.ts';
import { archiveLoaded } from './archive/loaded.ts';
import { archiveStream } from './archive/stream.ts';
import { sandbox } from './testing/command.ts';

const order = new Random(3, 'test').shuffle(Int32Array.from({ length: 5000 }, (_, i) => i));
const LOG = `gen,f1,f2,f3,g1\n${Array.from(order, (v, i) => `${Math.floor(i / 700)},${i % 97 ? v % 71 : ''},${v % 53},${200 - (v % 71) - (v % 53) + (v % 29)},${v % 10 ? 0 : 1}`).join('\n')}\n`;

const { cwd, succeed, json, refusal, start, text, names } = sandbox({
  'log.csv': LOG,
  'line.txt': Array.from({ length: 40_000 }, (_, i) => `${i} ${-i}\n`).join(''),
  'old.csv': 'old',
});

it('prints kept rows with all their columns, and says what it detected on standard error', () => {
  const { stdout, stderr } = succeed('archive -', 'name;=1+1;<a href=x>y</a>\nA;1,5;-2\nB;2;3\nC;0,5;1\n');
  expect(stdout).toBe(`name,"'=1+1",<a href=x>y</a>\nA,1.5,-2\nC,0.5,1\n`);
  expect(stderr).toContain('semicolons');
});

it("numbers rows as the file does, keeps the first of equals and the user's signs, and drops the infeasible", () => {
  const input = 'f1,f2,g1\n,9,0\n1,2,0\n1,2,0\n0,9,1\n2,3,0\n';
  expect(json('archive - --maximize f2 --json', input)).toEqual({
    rows: [1, 4],
    objectives: [
      [1, 2],
      [2, 3],
    ],
  });
});

it.each(['', '--shuffle'])("certifies the kept rows in the user's names, units and signs %s", (flag) => {
  const input = 'pump,cost,efficiency\nA,100,0.5\nB,200,0.75\nC,400,0.875\nD,500,\n';
  const command = `archive - --archiver certified --size 1 --maximize efficiency ${flag}`.trim();
  const { stdout, stderr } = succeed(command, input);
  expect(stdout).toBe('pump,cost,efficiency\nB,200,0.75\n');
  expect(stderr).toContain(
    'Certificate: Whichever of the 3 you prefer, this one is worse by at most 100 in cost and 0.125 in efficiency.',
  );
  expect(json(`${command} --json`, input)).toMatchObject({
    rows: [1],
    objectiveNames: ['cost', 'efficiency'],
    certificate: [100, 0.125],
  });
});

it('certifies only the rows that pass --where', () => {
  const { stderr } = succeed('archive - --archiver certified --where f1<3', 'f1,f2\n1,3\n2,2\n3,1\n');
  expect(stderr).toContain('Certificate: Whichever of the 2 you prefer, one of these 2 is as good or better');
});

it.each(archivers)('streams to the rows that a replay keeps with $id', async ({ id, parameters }) => {
  const spec = { id, ...('size' in parameters.shape && { size: id === 'last-generations' ? 1400 : 20 }) };
  const run = analyse({ problem: { id: 'data' }, archivers: [spec], seed: 5, indicators: [] }, await load(LOG));
  const { kept } = await archiveStream(`${cwd}/log.csv`, {}, { spec, seed: 5 });
  expect(kept.rows.length).toBeGreaterThan(0);
  expect(kept.rows).toEqual(run.recording.archives[0].latest());
  expect([...kept.csv()].join('').trim().split('\n').slice(1)).toEqual(
    Array.from(kept.rows, (row) => LOG.split('\n')[row + 1]),
  );
});

it('sifts a long file to the rows, ties and counts of a replay', async () => {
  const random = new Random(4, 'test');
  const line = (i: number) => {
    const [a, b] = [random.below(40), random.below(40)];
    return `"Ø ${i}, ""a""",${i >> 9},${a},${i % 97 ? b : ''},${90 - a - b + random.below(60)},${random.below(9) - 7}\r\n`;
  };
  const file = `name,gen,f1,f2,f3,g1\r\n${Array.from({ length: 45_000 }, (_, i) => line(i)).join('')}`;
  writeFileSync(`${cwd}/long.csv`, file);
  const [options, job] = [{ keepTies: true }, { spec: { id: 'unbounded' }, seed: 1 }];
  const results = [
    await archiveStream(`${cwd}/long.csv`, options, job),
    archiveLoaded(await load(file, options), job, false),
  ];
  const [streamed, replayed] = results.map(({ generations, kept }) => [
    generations,
    kept.ties,
    kept.tally,
    ...kept.csv(),
  ]);
  expect(file.length).toBeGreaterThan(2 * LONG_BLOCK_BYTES);
  expect(results[0].kept.ties).toBeGreaterThan(0);
  expect(streamed).toEqual(replayed);
});

it('shuffles as a replay does', async () => {
  const spec = {
    problem: { id: 'data', shuffle: true },
    archivers: [{ id: 'hausdorff', size: 9, delta: [1, 2, 3] }],
    indicators: [],
  };
  const { dataRows = [] } = writeRunFile(analyse(spec, await load(LOG))).archives[0];
  const { rows } = json('archive log.csv --archiver hausdorff --size 9 --set delta=1,2,3 --shuffle --json');
  expect(rows).toEqual(dataRows.sort((a, b) => a - b));
});

it('takes a pipe that closes early for no error', async () => {
  const child = start('archive line.txt');
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [code]] = await Promise.all([readAll(child.stderr), once(child, 'exit')]);
  expect(code).toBe(0);
  expect(errors).not.toMatch(/EPIPE|error/i);
});

it('leaves an output file alone when the input is bad, and else replaces it', () => {
  const before = names();
  expect(refusal('archive - --out old.csv', '1 2\n3 4\n5 x\n')).toContain('Line 3, column 2');
  expect(text('old.csv')).toBe('old');
  succeed('archive - --out old.csv', '1 2\n3 4\n');
  expect([text('old.csv'), names()]).toEqual(['f1,f2\n1,2\n', before]);
});

it.each([
  ['missing.csv', 'Cannot read missing.csv: no such file'],
  ['log.csv --archiver hausdorf', '--archiver: "hausdorf" is not known; did you mean "hausdorff"?'],
  ['log.csv --archiver crowding --size 0', '--size: must be'],
  ['log.csv --objectives f1,f9', '--objectives: "f9" is not a column'],
  ['log.csv --out no/such.csv', 'Cannot write no/such.csv'],
  ['log.csv --colour', 'unknown option'],
])('refuses %s', (line, message) => {
  expect(refusal(`archive ${line}`)).toContain(message);
});
