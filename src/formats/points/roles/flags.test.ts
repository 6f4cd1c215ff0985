import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

const fileOf = (header: string, good: string, bad: string) => `a\tb\t${header}\n2\t2\t${good}\n1\t1\t${bad}\n`;

it.each([
  ['feasible', 'True', 'False'],
  ['Is Feasible?', 'yes', 'NO'],
  ['isValid', '1', '0'],
  ['geometry_valid', '1.0', '0.0'],
  ['VALID', 'WAHR', 'FALSCH'],
  ['Feasible (Y/N)', 'Y', 'N'],
  ['Feasible [0/1]', '1', '0'],
  ['valid_design', '1', '0'],
  ['infeasible', 'false', 'true'],
  ['is_invalid', '0', '1'],
  ['not_feasible', 'N', 'Y'],
  ['invalid', '', 'yes'],
  ['feasible', 'true', ''],
])('takes %s for a flag that %j meets and %j does not', async (header, good, bad) => {
  const text = fileOf(header, good, bad);
  expect(await read(text)).toMatchObject({ objectives: ['a', 'b'], usable: [0] });
  expect(await front(text, { constraints: [header] })).toEqual([0]);
  expect(await front(text, { carry: [header] })).toEqual([1]);
});

it.each([
  ['meets spec', 'yes', 'no'],
  ['ok', '1', '0'],
  ['buckles_or_fails', 'FALSE', 'TRUE'],
  ['cross_valid', 'yes', 'no'],
  ['g', '0', '1'],
])('reads %s as a constraint only when asked', async (header, good, bad) => {
  const text = fileOf(header, good, bad);
  expect(await front(text, { objectives: ['a', 'b'] })).toEqual([1]);
  expect(await front(text, { constraints: [header] })).toEqual([0]);
});

it.each([
  ['valid', '0.8', '0'],
  ['n_valid', '1', '0'],
  ['valid_loss', '1', '0'],
])('takes %s of %s for a number', async (header, first, second) => {
  expect((await read(fileOf(header, first, second))).objectives).toEqual(['a', 'b', header]);
});
