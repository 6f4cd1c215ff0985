import { expect, it } from 'vitest';
import { front, read } from '../../../testing/files.ts';

const lines = (...ops: object[]) => ops.map((op) => `${JSON.stringify(op)}\n`).join('');
const done = (id: number, values: number[]) => ({ op_code: 6, trial_id: id, state: 1, values });
const START = lines(
  { op_code: 0, study_name: 'a', directions: [1, 1] },
  { op_code: 4, study_id: 0 },
  { op_code: 4, study_id: 0 },
  done(0, [2, 2]),
);

it('ignores unknown operations, those on a finished trial, and a last line without its line break', async () => {
  const text = START + lines({ op_code: 42, trial_id: 1 }, done(0, [9, 9])) + lines(done(1, [1, 1])).trim();
  expect((await read(text)).values).toEqual([
    [2, 2],
    [NaN, NaN],
  ]);
  expect(await front(`${text}\r\n`)).toEqual([1]);
});

it('gives a study of one objective its durations in seconds as a second', async () => {
  const text = lines(
    { op_code: 0, study_name: 'a', directions: [2] },
    { op_code: 4, study_id: 0, datetime_start: '2025-03-30T01:59:00.250000' },
    { ...done(0, [7]), datetime_complete: '2025-03-30T02:01:00' },
  );
  expect(await read(text, { objectives: ['value', 'duration'] })).toMatchObject({
    values: [[7, 119.75]],
    maximize: [true, false],
  });
});

it('names a broken line', () => expect(read(`${START}{"op_code": 6,, }\n`)).rejects.toThrow('line 5'));
