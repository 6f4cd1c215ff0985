import { expect, it } from 'vitest';
import { datasetOf } from '../../dataset/dataset.ts';
import { usableRows } from '../../dataset/tally.ts';
import { tableOf } from '../../dataset/table.ts';
import { streamOf } from '../../stream.ts';
import { matricesGrid } from './matrices.ts';

const column = (...cells: unknown[]) => cells.map((cell) => [cell]);

async function feasibleBeside(arrays: Record<string, unknown[][]>) {
  const F = [1, 2, 3].map((value) => [value, -value]);
  const matrices = Object.entries({ F, ...arrays }).map(([name, rows]) => ({
    name,
    rows: rows.length,
    columns: rows[0].length,
    cell: (row: number, c: number) => String(rows[row][c]),
  }));
  const stream = await streamOf(matricesGrid(matrices, [], {}, []), {}, []);
  const rows = [];
  for await (const block of stream.blocks) rows.push(...block);
  const table = tableOf(stream, rows);
  return [...usableRows(table, datasetOf({ table, layout: table.guess }))];
}

it.each([
  ['CV as a row', { CV: [[0, 0.5, 0]] }],
  ['CV beside a G that is met', { G: column(-1, -1, -1), CV: column(0, 0.5, 0) }],
  ['flags', { feasible: column(true, false, true) }],
  ['flags as numbers', { is_feasible: [[1, 0, 1]] }],
])('finds the infeasible rows by %s', async (_, arrays) => expect(await feasibleBeside(arrays)).toEqual([0, 2]));
