import { expect, it } from 'vitest';
import { sandbox } from './testing/command.ts';

const { succeed, json, refusal } = sandbox({
  'points.csv': 'name,cost,gain\nworse,9,1\na,0,0\nb,1,1\nc,5,5\nd,6,6\ne,10,10\n',
  'line.txt': ['-0.001 100', ...Array.from({ length: 21 }, (_, i) => `${i} ${20 - i}`)].join('\n'),
  'twins.csv': 'f1,f2\n0,2\n1,1\n2,0\n0,2\n0,2\n1,1\n3,3\n',
  'mine.mjs': 'export default { id: "mine", truncate: () => [0] };',
  FUN: '0 1\n1 0\n',
  VAR: '0.25\n0.75\n',
});

it('drops dominated rows, and prints the others in the order picked', () => {
  expect(succeed('select points.csv --maximize gain --method distance -k 3').stdout).toBe(
    'name,cost,gain\ne,10,10\na,0,0\nc,5,5\n',
  );
});

it("takes the reference point in the user's signs", () => {
  const { rows } = json('select points.csv --maximize gain --method preference -k 2 --point 6,6 --radius 0.1 --json');
  expect(rows.sort()).toEqual([3, 4]);
});

it('pairs a file of variables', () => {
  expect(succeed('select FUN --variables-file VAR -k 1').stdout).toBe('f1,f2,x1\n1,0,0.75\n');
});

it('refuses a point of the wrong length', () => {
  expect(refusal('select points.csv -k 2 --point 1,2,3')).toMatch(/--point: .*2/);
});

it("says what any method loses, in the file's names and units", () => {
  expect(succeed('select points.csv --maximize gain -k 2').stderr).toContain(
    "Whichever of the 5 you prefer, one of these 2 is worse by at most 50% of each objective's range (cost 5, gain 5).",
  );
});

it('covers by k or by a tolerance, and says what is proved', () => {
  const { stdout, stderr } = succeed('select points.csv --maximize gain --method cover --tolerance 0.1');
  expect(stdout.split('\n')).toHaveLength(5);
  expect(stderr).toContain('(cost 1, gain 1).\nNo choice of 3 loses less.\nNo fewer rows reach the tolerance.');
  expect(succeed('select points.csv --maximize gain --tolerance 10%').stdout).toBe(stdout);
  expect(json('select points.csv --maximize gain --method cover -k 1 --json').rows).toEqual([3]);
  expect(refusal('select points.csv --method cover -k 2 --tolerance 0.1')).toMatch(
    /--tolerance: cannot stand beside k/,
  );
  expect(refusal('select points.csv --method distance --tolerance 0.1')).toMatch(/--tolerance: .* use cover/);
});

it('keeps pinned rows, even dominated ones', () => {
  expect(json('select points.csv --maximize gain --pin worse -k 2 --json').names).toEqual(['worse', 'c']);
  expect(json('select line.txt --pin 4 --pin 2 -k 2 --json').rows).toEqual([2, 4]);
  expect(refusal('select points.csv --pin z')).toMatch(/--pin: "z" is not the name of/);
});

it('offers alpha where an outlier stretches a range', () => {
  expect(succeed('select line.txt -k 2').stderr).toMatch(/range of f2 would be about 20% .* --alpha 0.02/);
  const { stdout, stderr } = succeed('select line.txt -k 2 --alpha 0.02');
  expect(stdout).toBe('f1,f2\n20,0\n0,20\n');
  expect(stderr).toContain('Alpha drops 1 of them first, and leaves 21.\nWhichever of the 21 ');
});

it('counts the non-dominated rows alike in its first line and its last', () => {
  const { stderr } = succeed('select twins.csv --method cover -k 1');
  expect(stderr).toContain('Selected 1 of 3 non-dominated rows.');
  expect(stderr).toContain(
    '7 rows: 1 kept, 1 dominated, 2 non-dominated but not selected, 2 equal to one of those, 1 tied.',
  );
  expect(stderr).not.toContain('add --method cover');
});

it('says where a flag does less than it seems to', () => {
  const { stderr } = succeed('select twins.csv -k 1 --plugin mine.mjs --out few.xlsx');
  expect(stderr).toContain('--plugin only loads the file. To use it, give its id to --method.');
  expect(stderr).toContain('To look for those that lose least, add --method cover.');
  expect(stderr).toContain('Despite its name, few.xlsx gets CSV');
});
