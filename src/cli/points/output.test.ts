import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Random } from '../../engine/numbers/random.ts';
import { fixture, load } from '../../formats/testing/files.ts';
import { inspectData } from '../../workers/lab/files/data.ts';
import { archiveStream } from '../archive/stream.ts';
import { accountFor, keptOf } from './output.ts';
import { sandbox } from '../testing/command.ts';

const { cwd, succeed, json, refusal } = sandbox({
  'designs.csv': 'Design,id,a,b\nA,11,1,3\nB,12,2,2\nC,13,1,3\nD,14,3,3\nE,15,2,2\n',
});

/** A table with rows of every fate, and each row's fate by the definitions. */
function messyTable(seed: number) {
  const random = new Random(seed, 'table');
  const below = (count: number) => random.below(count);
  const rows = Array.from({ length: 150 + below(200) }, () => {
    const a = below(8);
    return { a, b: below(12) ? 8 - a + below(3) : NaN, valid: below(6) > 0, done: below(6) > 0, run: 1 + below(2) };
  });
  const aside = rows.map(({ b, valid, done, run }) =>
    run !== 1 ? 'of other runs' : !done ? 'unfinished' : Number.isNaN(b) ? 'missing' : !valid ? 'infeasible' : '',
  );
  const usable = rows.filter((_, i) => !aside[i]);
  const fates = rows.map((row, i) => {
    const rivals = usable.filter(({ a, b }) => a <= row.a && b <= row.b);
    if (aside[i]) return aside[i];
    return rivals.some(({ a, b }) => a < row.a || b < row.b) ? 'dominated' : rivals[0] === row ? 'kept' : 'tied';
  });
  const lines = rows.map(
    ({ a, b, valid, done, run }, i) => `d${i},${a},${b},${valid},${done ? 'ok' : 'failed'},${run}\n`,
  );
  return {
    text: `name,a,b,valid,status,run\n${lines.join('')}Min,0,0,,,\nMax,9,9,,,\n`,
    fates: [...fates, 'summaries', 'summaries'],
  };
}

const sharesIn = (line = '') =>
  Object.fromEntries(Array.from(line.matchAll(/[:,] (\d+) ([a-z ]+)/g), ([, count, fate]) => [fate, Number(count)]));

it.each([1, 2, 3, 4, 5, 6])('accounts for every row once, streamed, loaded and in the page (seed %i)', async (seed) => {
  const { text, fates } = messyTable(seed);
  const keepTies = seed % 2 === 0;
  const final = fates.map((fate) => (keepTies && fate === 'tied' ? 'kept' : fate));
  const expected = Object.fromEntries(final.map((fate) => [fate, final.filter((other) => other === fate).length]));
  const rowsThat = (list: string[]) => [...list.keys()].filter((row) => list[row] === 'kept');
  writeFileSync(`${cwd}/messy.csv`, text);
  const options = { run: 1, keepTies };

  const streamed = await archiveStream(`${cwd}/messy.csv`, options, { spec: { id: 'unbounded' }, seed: 1, batch: 7 });
  // With room for the whole front it keeps the same rows, but its ties are found another way.
  const bounded = await archiveStream(`${cwd}/messy.csv`, options, { spec: { id: 'crowding', size: 50 }, seed: 1 });
  const dataset = await load(text, options);
  const loaded = keptOf(
    dataset,
    rowsThat(fates).map((row) => dataset.rows.indexOf(row)),
    true,
  );
  for (const kept of [streamed.kept, bounded.kept, loaded]) {
    const line = accountFor(kept, 'dominated').at(-1);
    expect(line).toMatch(new RegExp(`^${fates.length} rows: `));
    expect(sharesIn(line)).toEqual(expected);
    expect([...kept.rows]).toEqual(rowsThat(final));
    expect(kept.names()).toEqual(rowsThat(final).map((row) => `d${row}`));
  }

  const file = { id: `messy ${seed}`, name: 'messy.csv', content: new Blob([text]) };
  const { account } = await inspectData({ file, syntax: {}, layout: dataset.layout });
  expect(account?.total).toBe(fates.length);
  expect(
    Object.fromEntries(account?.shares.map(([count, fate]) => [fate.replace('non-dominated', 'kept'), count]) ?? []),
  ).toEqual(expected);
});

it('counts ties, and prints them and the names when asked', () => {
  expect(succeed('archive designs.csv').stderr).toMatch(/--keep-ties[^]*5 rows: 2 kept, 1 dominated, 2 tied\.\n$/);
  expect(json('archive designs.csv --keep-ties --shuffle --json')).toMatchObject({
    rows: [0, 1, 2, 4],
    names: [...'ABCE'],
  });
  const { stdout, stderr } = succeed('select designs.csv -k 1 --point 1,3 --keep-ties --name id --json');
  expect(JSON.parse(stdout)).toMatchObject({ rows: [0, 2], names: ['11', '13'] });
  expect(stderr).toContain('5 rows: 2 kept, 1 dominated, 1 non-dominated but not selected, 1 equal to one of those.');
});

it.each([
  ['optuna.db.gz --study grid', [0, 1, 3, 5, 11]],
  ['optuna.log.gz --study grid', [0, 1, 3, 5, 11]],
  ['sheets.xlsx --sheet draft', [0]],
  ['two.npz --matrix first', [0, 1, 3, 4]],
  ['compressed.mat', [0, 1, 3, 4]],
  ['zstd.parquet', [0, 1, 4]],
  ['joined.xz', [0, 1, 3, 4]],
])('loads the reader of %s in the bundled command', (line, rows) => {
  const [name] = line.split(' ');
  writeFileSync(`${cwd}/${name}`, fixture(name));
  expect(json(`archive ${line} --json`).rows).toEqual(rows);
});

it('names the flag of a choice that does not apply', () => {
  expect(refusal('measure designs.csv --indicator hv --sheet 1')).toContain('--sheet: applies only to a workbook');
});
