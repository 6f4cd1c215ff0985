import { expect, it } from 'vitest';
import { sandbox } from './testing/command.ts';

const { succeed, json, refusal } = sandbox({
  'parts.csv': [
    'name,wood,size,a<b,serial,cost,gain',
    'a,oak,1,=x,1234567890123456789,1,5',
    'b,ash,2.0,y,1234567890123456788,2,4',
    'c,elm,,y,3,3,9',
    'd,,4,y,4,4,8',
    'e,oak,5,y,5,,1',
  ].join('\n'),
  FUN: '0 1\n1 0\n',
  VAR: '0.25\n0.75\n',
});

const READ = 'parts.csv --objectives cost,gain --maximize gain';

it.each([
  ['wood!=oak', [1, 2]],
  ['gain<9', [0, 3]],
  ['gain<=4', [1]],
  ['size>1', [1, 3]],
  ['size>=1 --where size<2', [0]],
  ['size=2', [1]],
  ['size!=1', [1, 2]],
  ['wood=', [3]],
  ['wood==ash --where wood=elm', [1, 2]],
  ['a<b!=y', [0]],
  ['serial=1234567890123456788', [1]],
  ['6>2', [2]],
])('applies %s before dominance', (where, rows) => {
  expect(json(`archive ${READ} --where ${where} --json`).rows).toEqual(rows);
});

it.each(['archive --shuffle', 'select'])('applies them in %s, which reads the file whole', (command) => {
  expect(json(`${command} ${READ} --where size>1 --json`).rows.sort()).toEqual([1, 3]);
});

it('counts every row once, and measures only those that pass', () => {
  expect(succeed(`archive ${READ} --where wood!=elm`).stderr).toContain(
    '5 rows: 2 kept, 1 dominated, 1 outside the limits, 1 missing.',
  );
  expect(succeed(`measure ${READ} --indicator hv --reference-point 5,0 --where cost>=4`).stdout).toBe('8\n');
});

it('certifies only the rows that pass', () => {
  expect(succeed(`archive ${READ} --archiver certified --where wood!=elm`).stderr).toContain('Whichever of the 3 ');
});

it.each(['select', 'archive'])('says in %s when nothing passes, and which limits no row meets', (command) => {
  const { stderr } = succeed(`${command} ${READ} --where cost<0 --where wood=Oak --where size>1`);
  expect(stderr).toContain(
    'No row passes the limits.\nNo row meets the limit on "cost", which runs from 1 to 4.\n' +
      'No row meets the limit on "wood", which holds "oak", "ash", "elm" and "".\n',
  );
  expect(stderr).not.toContain('limit on "size"');
  expect(stderr).toMatch(/Selected 0|0 kept/);
});

it('reaches the columns of a file of variables', () => {
  expect(json('select FUN --variables-file VAR --where x1>0.5 --json').rows).toEqual([1]);
});

it('refuses what is no condition', () => {
  expect(refusal(`archive ${READ} --where cots<3`)).toMatch(/--where: "cots" is not a column; did you mean "cost"/);
  expect(refusal(`select ${READ} --where cost`)).toMatch(/--where: "cost" is no condition/);
  expect(refusal(`measure ${READ} --indicator hv --where wood<oak`)).toMatch(/--where: < needs a number/);
});
