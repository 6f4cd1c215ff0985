import { expect, it } from 'vitest';
import { gunzipSync } from 'node:zlib';
import initSqlJs from 'sql.js/dist/sql-wasm-inline.js';
import { fixture, read } from '../../../testing/files.ts';

async function changed(sql: string) {
  const database = new (await initSqlJs()).Database(gunzipSync(fixture('optuna.db.gz')));
  return database.run(sql).export();
}

it("keeps the trials' numbers where some were deleted, and says that rows differ from them", async () => {
  const { said, dataset } = await read(await changed('DELETE FROM trials WHERE number = 1'));
  expect([...dataset.table.cells[0].numbers.subarray(0, 3)]).toEqual([0, 2, 3]);
  expect(said).toContain('Trials have been deleted');
});

it('refuses another database', async () => {
  await expect(read(await changed('DROP TABLE studies'))).rejects.toThrow('not one of Optuna');
});

it("runs no query of the file's own", async () => {
  const endless = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) AS study_id FROM n';
  await expect(read(await changed(`DROP TABLE trials; CREATE VIEW trials AS ${endless}`))).rejects.toThrow(
    'not one of Optuna',
  );
});

it('reads one that keeps a write-ahead log, and warns of that log', async () => {
  const bytes = gunzipSync(fixture('optuna.db.gz')).fill(2, 18, 20);
  expect((await read(bytes)).said).toMatch(/"-wal" file[^]*21 data rows/);
});
