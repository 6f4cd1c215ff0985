import { expect, it } from 'vitest';
import { F, fixture, read, workbook } from '../../../testing/files.ts';
import { rowCells } from '../../dataset/write.ts';

const BOOK = fixture('sheets.xlsx');

it('takes the first visible sheet with a table, past a chart, a cover and a hidden one, and names the others', async () => {
  const { values, said } = await read(BOOK);
  expect(values).toEqual(F);
  expect(said).toContain('The sheet "R&D" is read, not "Read me", "draft", "Timing" or "Stray"');
});

it('takes the first with the columns asked for, and reads its durations as seconds', async () => {
  const { values, dataset } = await read(BOOK, { objectives: ['runtime', 'error'] });
  expect(values).toEqual([
    [129_601.5, 0.1],
    [120, 0.3],
  ]);
  expect(rowCells(dataset.table, 0)[0]).toBe('09:30:00');
  expect((await read(BOOK, { sheet: 'timing' })).objectives).toEqual(['runtime', 'error']);
});

it('reads a hidden sheet when asked', async () =>
  expect((await read(BOOK, { sheet: 'draft' })).values).toEqual([[9, 9]]));

it.each([
  [{ sheet: 'Results' }, 'sheet: "Results" is not a sheet of this file; use "Read me", "draft"'],
  [{ sheet: 'Stray' }, 'passes the limit of 30,000,000 cells'],
  [{ objectives: ['cots', 'mass'] }, 'did you mean "cost"?'],
  [{ study: 'beam' }, "study: applies only to Optuna's"],
])('refuses %j', (options, message) => expect(read(BOOK, options)).rejects.toThrow(message));

it('passes over an empty sheet', async () => expect((await read(workbook([], [['Notes']], F))).values).toEqual(F));
