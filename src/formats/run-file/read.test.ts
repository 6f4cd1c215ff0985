import { Validator, type Schema } from '@cfworker/json-schema';
import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { algorithms } from '../../engine/algorithms/registry.ts';
import { membersOf, setsOf, type Recording } from '../../engine/run/recording.ts';
import { jsonPieces, parseJson } from '../json.ts';
import { rowsCsv } from '../run-csv.ts';
import { analyse, joined, load } from '../testing/files.ts';
import { checkFormat } from './check.ts';
import { jsonSchemas } from './json-schema.ts';
import { restoreRun } from './read.ts';
import { isBare, type RunFile } from './schema.ts';
import { writeRunFile } from './write.ts';

const open = (text: string) => restoreRun(checkFormat(parseJson(Buffer.from(text))));
const textOf = (file: RunFile) => joined(jsonPieces(file));
const stored = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const timelineOf = (recording: Recording) =>
  recording.evaluations.map((_, g) => setsOf(recording).map((set) => [...membersOf(recording, set, g + 1)]));

const settings = {
  archivers: [{ id: 'hausdorff', size: 4 }, { id: 'unbounded' }],
  selections: [{ id: 'distance', k: 3 }],
  frontSize: 100,
  history: 'full',
};
const search = { ...settings, problem: { id: 'bnh' }, algorithm: { id: 'nsga2', populationSize: 8 }, generations: 5 };

async function replay() {
  const rows = Array.from(
    { length: 30 },
    (_, i) => `00${i},${i}.50,${i === 4 ? 'nan' : ((i * 7) % 11) + i},k${i},${i % 9 === 0 ? 1 : 0}`,
  );
  const dataset = await load(`id,=1+1,gain,kind,g1\n${rows.join('\n')}`, { maximize: ['gain'] }, '0 5\n30 45\n');
  return analyse({ ...settings, problem: { id: 'data', batchSize: 8, shuffle: true } }, dataset);
}

describe.each([
  ['a search', async () => analyse(search)],
  ['a search with no known front', async () => analyse({ ...search, problem: { id: 'kursawe' } })],
  ['a replayed file', replay],
])('the run file of %s', (_, start) => {
  it('is the same after import and export, with the same timeline, names, signs and CSV', async () => {
    const run = await start();
    const text = textOf(writeRunFile(run));
    const restored = open(text);
    expect(textOf(writeRunFile(restored))).toBe(text);
    expect(timelineOf(restored.recording)).toEqual(timelineOf(run.recording));
    expect(restored.recording.plan.subject.columns).toEqual(run.recording.plan.subject.columns);
    expect(joined(rowsCsv(restored.recording, [0, 9, 20]))).toBe(joined(rowsCsv(run.recording, [0, 9, 20])));
  });

  it('can be written bare, without measuring, and then opens as the same run', async () => {
    const run = await start();
    const spies = (['refresh', 'score', 'measure', 'select'] as const).map((name) => vi.spyOn(run, name));
    const bare = writeRunFile(run, undefined, { measured: false });
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
    const [whole, again] = [writeRunFile(run), writeRunFile(open(textOf(bare)))];
    expect([bare, whole, again].map(isBare)).toEqual([true, false, false]);
    expect(textOf({ ...again, timing: whole.timing })).toBe(textOf(whole));
  });

  it('meets the JSON Schemas', async () => {
    const file = JSON.parse(textOf(writeRunFile(await start()))) as RunFile;
    const [spec, run] = Object.values(jsonSchemas()).map((schema) => new Validator(schema as Schema, '2020-12'));
    expect(run.validate(file).errors).toEqual([]);
    expect(spec.validate(file.spec).errors).toEqual([]);
    expect(run.validate({ ...file, evaluations: 'many' }).valid).toBe(false);
    expect(spec.validate({ problem: { id: 'zdt1', colour: 1 } }).valid).toBe(false);
  });
});

it.each(['curves', 'full'])('marks where the estimates of a curve start, and restores them from %s', (history) => {
  const problem = { id: 'dtlz2', objectives: 6 };
  const indicators = [{ id: 'hv', effort: 0.01 }, { id: 'igd' }];
  const run = analyse({ problem, generations: 30, frontSize: 100, indicators, history });
  const file = writeRunFile(run);
  const { points } = run.curve({ indicator: file.spec.indicators[0] }, 1);
  const first = points.findIndex(({ estimated }) => estimated) + 1;
  expect(first).toBeGreaterThan(1);
  expect(file.history?.archives[0]).toMatchObject({ estimated: ['hv'], estimatedFrom: { hv: first } });
  const restored = open(textOf(file));
  expect(restored.curve({ indicator: file.spec.indicators[0] }, 1).points.map((point) => point.estimated)).toEqual(
    points.map((point) => point.estimated ?? false),
  );
  expect(textOf(writeRunFile(restored))).toBe(textOf(file));
});

it.each(['curves', 'none'])('restores a run whose history is %s', (history) => {
  const text = textOf(writeRunFile(analyse({ ...search, history })));
  expect(textOf(writeRunFile(open(text)))).toBe(text);
});

it.each(['curves', 'none'])('measures a run whose history is %s even if asked not to', (history) => {
  const run = analyse({ ...search, history });
  const file = writeRunFile(run, undefined, { measured: false });
  expect(file).toEqual(writeRunFile(run));
  expect(() => open(textOf({ ...file, measured: false }))).toThrow('without a timeline');
});

describe('a stored file of version 1', () => {
  it('opens with its timeline, and starts no optimiser', () => {
    const spies = algorithms.map((algorithm) => vi.spyOn(algorithm, 'create'));
    const file = JSON.parse(stored('version-1.json')) as RunFile;
    const timeline = timelineOf(open(stored('version-1.json')).recording);
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
    vi.restoreAllMocks();
    expect(timeline.at(-1)).toEqual([file.population?.rows, ...file.archives.map(({ rows }) => rows)]);
    expect(timeline.map((sets) => sets[2].length)).toEqual(file.history?.archives[1].size);
  });

  it('keeps the archiver as it was run', () => {
    const [archiver] = open(stored('version-1.json')).recording.plan.spec.archivers;
    expect(archiver).toMatchObject({ id: 'hausdorff', resetOnCollapse: false });
  });

  it('opens with the table that it replayed', () => {
    const { recording } = open(stored('version-1-replay.json'));
    const [header, ...rows] = joined(rowsCsv(recording, membersOf(recording, 2, 3)))
      .trim()
      .split('\n');
    expect(header).toBe('part,cost,life');
    expect(rows.sort()).toEqual(['A,1.50,10', 'C,3,40', 'F,2,25']);
    expect(recording.plan.subject.columns.maximize).toEqual([false, true]);
  });
});

describe('a clear message refuses', () => {
  it.each([
    ['a truncated file', stored('version-1.json').slice(0, 2000), 'cut off'],
    ['other JSON', '{"name": "x"}', 'not a run file: it has no "format"'],
    ['null', 'null', 'not a run file'],
    ['CSV', 'a,b\n1,2\n', 'not JSON'],
    ['a newer version', '{"format": "pareto-lab/run", "version": 2}', 'Open it with a newer'],
    ['an edited objective', stored('version-1-replay.json').replace('[3,40]', '[3,41]'), 'objectives['],
    ['a changed direction', stored('version-1-replay.json').replace('"maximize": [2]', '"maximize": []'), 'damaged'],
  ])('%s', (_, text, message) => {
    expect(() => open(text)).toThrow(message);
  });

  it.each(['version-1.json', 'version-1-replay.json'])('any one change to %s that it cannot open', (name) => {
    const file = JSON.parse(stored(name)) as Record<string, unknown>;
    const crashes: string[] = [];
    let refused = 0;
    function tamper(holder: Record<string, unknown>, path: string) {
      for (const [key, value] of Object.entries(holder).slice(0, Array.isArray(holder) ? 1 : undefined)) {
        const shorter = typeof value === 'string' || Array.isArray(value) ? value.slice(0, -1) : 77;
        for (const changed of [undefined, shorter]) {
          holder[key] = changed;
          try {
            writeRunFile(open(JSON.stringify(file)));
          } catch (error) {
            if ((error as Error).name === 'InputError') refused++;
            else crashes.push(`${path}.${key}: ${String(error)}`);
          }
        }
        holder[key] = value;
        if (typeof value === 'object' && value) tamper(value as typeof holder, `${path}.${key}`);
      }
    }
    tamper(file, '');
    expect(crashes).toEqual([]);
    expect(refused).toBeGreaterThan(100);
  });
});

it('keeps a run whose archive has outgrown a selection method, and says why that selection is empty', () => {
  const run = analyse({
    problem: { id: 'dtlz2', objectives: 15 },
    generations: 1,
    frontSize: 100,
    indicators: [{ id: 'uniformity' }],
    selections: [
      { id: 'hypervolume-removal', k: 5 },
      { id: 'distance', k: 5 },
    ],
  });
  const file = writeRunFile(run);
  const [refused, other] = file.archives[0].selections;
  expect(refused).toMatchObject({
    rows: [],
    indicators: { uniformity: null },
    refused: expect.stringMatching(/at most 48/),
  });
  expect(other.rows).toHaveLength(5);
  expect(writeRunFile(open(textOf(file))).archives).toEqual(file.archives);
});

it.each(['curves', 'none'])("keeps a selection's scores where history %s has lost the best known front", (history) => {
  const file = writeRunFile(analyse({ ...search, problem: { id: 'kursawe' }, history }));
  expect(file.archives[0].selections[0].indicators['igd-plus']).toBeGreaterThan(0);
  expect(writeRunFile(open(textOf(file))).archives).toEqual(file.archives);
});
