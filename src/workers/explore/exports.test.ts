import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MAIN, sandbox } from '../../cli/testing/command.ts';
import { Random } from '../../engine/numbers/random.ts';
import { toCsv } from '../../formats/csv.ts';
import { advise } from './advice.ts';
import { commandOf, csvOf } from './exports.ts';
import { fieldOf } from './field.ts';
import { sheetOf, uploadOf } from './testing/sheets.ts';

const { cwd } = sandbox();

/** Runs the exported command in a shell, and gives how many rows it has in common with the exported CSV: all. */
async function sharedRows(sheet, request) {
  const { text, file = sheet.source.file } = await commandOf(sheet, request);
  writeFileSync(join(cwd, file.name), new Uint8Array(await file.content.arrayBuffer()));
  const script = text.replace(/^pareto-lab/, '"$0" "$1"');
  const printed = execFileSync('sh', ['-c', script, process.execPath, MAIN], { cwd, encoding: 'utf8', stdio: 'pipe' });
  expect(printed).toBe(await csvOf(sheet, request).text());
  return printed.trim().split('\n').length - 1;
}

function suggestion(sheet, limits, method, pinned = []) {
  const { advice } = advise(fieldOf(sheet, { limits, pinned }), method);
  return { set: 'suggestion', limits, method, pinned, ids: advice?.ids };
}

const random = new Random(3);
const numbers = (count: number) => Array.from({ length: count }, () => random.below(40) - 5);
const tradeOff = ([a, b, noise] = numbers(3)) => [a, b, a + b + noise / 8];

describe.skipIf(process.platform === 'win32')('the exported command gives the exported rows', () => {
  it('with awkward names for columns, designs and the file', async () => {
    const header = ['name', 'cost, "net"', "it's <= $HOME `x`", '-gain', '2', 'twin', 'twin', 'kind', 'kind = =a'];
    const kinds = ['=a', "o'k; $(x)", '', '-b < c'];
    const rows = Array.from({ length: 160 }, (_, i) => [
      `--it's ${i}`,
      ...tradeOff(),
      ...numbers(3),
      kinds[i % 4],
      i % 7 ? i : '',
    ]);
    const options = { objectives: [2, 3, 4], maximize: [4], name: 1 };
    const sheet = await sheetOf(toCsv([header, ...rows]), options, { syntax: { header: true } }, "-my 'table'.csv");
    const key = (position: number) => sheet.columns.find((column) => column.position === position)?.column.key;
    const limits = [
      ...[1, 2, 4, 6].map((position) => ({ column: key(position), relation: '<=', value: 31.5 })),
      ...[3, 5, 8].map((position) => ({ column: key(position), relation: '>=', value: -3 })),
      ...kinds.slice(0, 3).map((value) => ({ column: key(7), relation: '=', value })),
      { column: key(0), relation: '!=', value: "--it's 4" },
    ];
    const passing = rows.filter(
      (row, i) =>
        [1, 2, 4, 6].every((c) => row[c] <= 31.5) && [3, 5].every((c) => row[c] >= -3) && i % 7 && i % 4 < 3 && i !== 4,
    );
    expect((await csvOf(sheet, { set: 'passing', limits }).text()).trim().split('\n')).toHaveLength(passing.length + 1);
    expect(await sharedRows(sheet, { set: 'front', limits })).toBeGreaterThan(5);
    const starred = [rows.indexOf(passing[0]), 3];
    expect(await sharedRows(sheet, suggestion(sheet, limits, { id: 'cover', k: 4 }, starred))).toBe(4);
    expect(await sharedRows(sheet, suggestion(sheet, limits, { id: 'compromise', k: 3, weights: [1, 0.5, 8] }))).toBe(
      3,
    );
    const goal = { id: 'preference', k: 2, point: [-1, 3, 30], normalize: true, alpha: 0.02 };
    expect(await sharedRows(sheet, suggestion(sheet, limits, goal))).toBe(2);
    expect(await sharedRows(sheet, { set: 'shortlist', limits, ids: [7, 3, 150] })).toBe(3);
  });

  it('with ties, repeated names, a failed trial and roles that differ from the guess', async () => {
    const text =
      'name,gen,max:a,min:b,g1,state\nx,1,1,5,1,ok\nx,1,1,5,0,ok\ny,2,0,0,0,failed\nz,2,3,1,0,ok\nw,3,4,4,0,ok\n';
    const sheet = await sheetOf(text, { name: 1, minimize: [3], carry: ['gen', 'g1'], keepTies: true });
    expect(await sharedRows(sheet, { set: 'front', limits: [] })).toBe(3);
    expect(await sharedRows(sheet, suggestion(sheet, [], { id: 'cover', k: 2 }))).toBe(3);
    expect(await sharedRows(sheet, { set: 'shortlist', limits: [], ids: [4, 1] })).toBe(2);
  });

  it('without a header, and with variables from a second file', async () => {
    const sheet = await sheetOf('9 nan\n0 3\n1 2\n2 2.5\n', {}, { variables: uploadOf('VAR', '4\n5\n6\n7\n') });
    const limits = [{ column: sheet.outline.columns[2].key, relation: '>=', value: 6.5 }];
    expect(await sharedRows(sheet, { set: 'front', limits })).toBe(1);
    expect(await sharedRows(sheet, { set: 'shortlist', limits, ids: [3] })).toBe(1);
  });
});
