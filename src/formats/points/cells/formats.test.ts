import { expect, it } from 'vitest';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Random } from '../../../engine/numbers/random.ts';
import { F, fixture, read, workbook } from '../../testing/files.ts';

const TEXT = F.map((row) => `${row}\n`).join('');

/** Whether checksums cover all that decides the rows. Parquet's leave out its headers and its footer. */
const FILES: [string, Uint8Array, boolean][] = [
  ['gzip', gzipSync(TEXT), true],
  ['journal', gunzipSync(fixture('optuna.log.gz')), false],
  ['database', gunzipSync(fixture('optuna.db.gz')), false],
  ['workbook', workbook([['Cover']], F), true],
  ...['one.xz', 'pymoo.npz', 'compressed.mat'].map((name): [string, Uint8Array, boolean] => [
    name,
    fixture(name),
    true,
  ]),
  ...['c-order.npy', 'records.npy', 'struct.mat', 'checked.parquet', 'snappy.parquet', 'zstd.parquet'].map(
    (name): [string, Uint8Array, boolean] => [name, fixture(name), false],
  ),
];

const COPIES = Number(process.env.PARETO_LAB_DAMAGED_COPIES ?? 150);

it.each(FILES)('a cut or bit-flipped %s is refused or read within bounds', async (name, bytes, checked) => {
  const { values, dataset } = await read(bytes);
  const random = new Random(1, name);
  // Most of a database is empty space.
  const filled = [...bytes.keys()].filter((at) => bytes.length < 5000 || bytes[at] !== 0);
  let refused = 0;
  for (let i = 0; i < COPIES; i++) {
    const at = filled[random.below(filled.length)];
    const copy = Uint8Array.from(i % 4 === 0 ? bytes.subarray(0, at) : bytes);
    if (i % 4 > 0) copy[at] ^= 1 << random.below(8);
    const result = await read(copy).catch((error) => {
      expect(error.name, `copy ${i}: ${error.stack}`).toBe('InputError');
      refused++;
    });
    if (!result) continue;
    expect(result.dataset.table.rowCount * result.dataset.table.columns.length).toBeLessThanOrEqual(bytes.length);
    if (checked)
      expect([result.values, [...result.dataset.rows]], `copy ${i}, at ${at}`).toEqual([values, [...dataset.rows]]);
  }
  expect(refused).toBeGreaterThan(0);
});
