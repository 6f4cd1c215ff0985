import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

const objectivesBeside = async (header: string, cells: unknown[]) =>
  (await read(`${header};a;b\n${cells.map((cell, i) => `${cell};${i / 2};7`).join('\n')}\n`)).objectives;

it.each([
  ['trial_index', [0, 1, 2]],
  ['Design', [1, 2, 3]],
  ['[Individual]', [1, 2, 1]],
  ['<ID>', [0, 1, 2]],
  ['Design No.', [14, 3, 9]],
  ['trialNumber', [4, 9, 2]],
  ['Case #', [1, 2, 3]],
  ['Design', [3, 7, 40]],
  ['Candidate', [2, 0, 1]],
  ['level_0', [0, 1, 2]],
  ['Sample Number', [1, 2, 3]],
  ['eval_num', [7, 40, 512]],
  ['step', [1, 2, 3]],
  ['Timestamp', [10.5, 11, 12]],
  ['date', [20250301, 20250302, 20250302]],
  ['start_time', [1735689600.5, 1735689700, 1735689650]],
  ['created_at', [1735689600000, 1735689700000, 1735689800000]],
])('carries %s of %j', async (header, cells) => expect(await objectivesBeside(header, cells)).toEqual(['a', 'b']));

it.each([
  ['num_layers', [1, 2, 3]],
  ['Design', [8, 6, 9]],
  ['refractive_index', [1.5, 1.3, 1.4]],
  ['time', [12, 15, 11]],
  ['cost', [1, 2, 3]],
  ['n', [1, 2, 3]],
  ['loss_at', [0.5, 0.2, 0.3]],
  ['Particle number', [3000, 1000, 2000]],
  ['time_ns', [1605400000, 1895000000, 1120000000]],
  ['due_date_cost', [60500, 89000, 41000]],
  ['Days to date', [5, 2, 3]],
])('keeps %s of %j', async (header, cells) =>
  expect(await objectivesBeside(header, cells)).toEqual([header, 'a', 'b']),
);

it('keeps what may be a cost where too few objectives would remain', async () => {
  expect((await read('epoch,loss\n1,0.5\n2,0.4\n')).objectives).toEqual(['epoch', 'loss']);
});
