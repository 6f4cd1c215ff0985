import { expect, it } from 'vitest';
import { sandbox } from './testing/command.ts';

const LOG = `run,cost,yield
a,1,5
a,3,8
a,4,2
b,2,6
b,4,9
c,5,7
`;
const spec = { archivers: [{ id: 'unbounded' }, { id: 'last-generations', size: 1, label: 'Last' }] };
const { succeed, refusal } = sandbox({
  'log.csv': LOG,
  'saved-again.csv': `\ufeff${LOG.replaceAll(',', ';').replaceAll('\n', '\r\n')}`,
  'other.csv': LOG.replace('5,7', '5,7.5'),
  'spec.json': JSON.stringify(spec),
  'named.json': JSON.stringify({ ...spec, problems: [{ id: 'log', name: 'log.csv' }] }),
});
const tails = (csv: string, count: number) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').slice(-count).join(' '));

it("gives the surfaces of a log's runs in its own signs, and asks for the log only to repeat them", () => {
  const { stdout } = succeed('study spec.json --log log.csv --maximize yield --batch-size 1 --out logged --jobs 1');
  expect(stdout).toContain('the statistics are over its own runs');
  const surfaces = succeed('attainment logged --only set=unbounded').stdout;
  expect(surfaces).toContain('log.csv,As logged,Unbounded,cost,yield,3,0,1,1,5\n');
  expect(tails(surfaces, 3)).toEqual(['1 1 5', '1 2 6', '1 3 8', '1 4 9', '2 2 5', '2 3 6', '2 4 8', '3 5 7']);
  // Only run a ends in a dominated row, so that alone is lost by keeping the last.
  expect(tails(succeed('attainment logged --against set=unbounded').stdout, 1)).toContain(String(-1 / 3));

  succeed('report logged --format json --out logged.json');
  expect(refusal('attainment logged.json')).toContain('give that file with --log');
  expect(refusal('attainment logged.json --log other.csv')).toContain('not those that the study recorded');
  expect(succeed('attainment logged.json --only set=unbounded --log saved-again.csv --jobs 1').stdout).toBe(surfaces);
});

it("names the flag that misreads a study's log", () => {
  expect(refusal('study spec.json --log log.csv --maximize zz')).toContain('log.csv: --maximize: "zz" is not a column');
  expect(refusal('study spec.json --log log.csv --run-column zz')).toContain('log.csv: --run-column: "zz"');
  expect(refusal('study spec.json --log log.csv --separator zz')).toContain('--separator: ');
});

it('opens no file that only a spec names', () => {
  expect(refusal('study named.json --out named')).toContain(
    'is a log that has not been read; give its file with --log',
  );
});
