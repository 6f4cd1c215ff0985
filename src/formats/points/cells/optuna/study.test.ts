import { describe, expect, it } from 'vitest';
import { Readable } from 'node:stream';
import { fixture, front, load, read } from '../../../testing/files.ts';
import { usableRows } from '../../dataset/tally.ts';
import { tiesOf } from '../../dataset/ties.ts';
import { rowCells } from '../../dataset/write.ts';
import { readTable } from '../../read.ts';

const BEST = JSON.parse(fixture('optuna-best-trials.json').toString());

describe.each(['optuna.log.gz', 'optuna.db.gz'])('%s', (name) => {
  it.each(['beam', 'grid'])(
    'gives the best trials that Optuna gives of %s, with their values and parameters',
    async (study) => {
      const { dataset, values } = await read(fixture(name), { study });
      const { table, layout } = dataset;
      const first = await front(fixture(name), { study });
      const rows = [...first, ...[...tiesOf(dataset.objectives, first, usableRows(table, dataset)).values()].flat()];
      const paramsOf = (row: number) =>
        layout.variables.map((c) => [table.columns[c].label, rowCells(table, row)[c]]).filter(([, cell]) => cell);
      const trials = rows.sort((a, b) => a - b).map((row) => [row, values[row], paramsOf(row)]);
      expect(trials).toEqual(
        BEST[study].map(({ number, values, params }) => [
          number,
          values,
          Object.entries(params)
            .map(([key, value]) => [key, String(value ?? 'None')])
            .sort(),
        ]),
      );
    },
  );

  it('has the names, directions and generations, and counts what is not complete', async () => {
    const beam = await read(fixture(name), { study: 'beam' });
    expect(beam).toMatchObject({ objectives: ['cost', 'life'], maximize: [false, true] });
    expect(beam.said).toMatch(/21 data rows[^]*1 row is skipped.*trial 18[^]*5 rows are set aside as unfinished/);
    expect([...new Set((await load(fixture(name), { study: 'grid' })).generation)]).toEqual([0, 1, 2]);
  });

  it('asks which study is meant, and offers no deleted one', async () => {
    await expect(readTable(Readable.from([fixture(name)]))).rejects.toThrow('several studies, "beam" and "grid".');
    await expect(read(fixture(name), { study: 'gone' })).rejects.toThrow('use "beam" or "grid"');
  });
});
