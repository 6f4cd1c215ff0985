import { describe, expect, it } from 'vitest';
import { archiveCommand } from './archive.ts';
import { checkFlagValues } from './flag-values.ts';
import { measureCommand } from './measure.ts';
import { reportCommand } from './report.ts';
import { runCommand } from './run.ts';
import { selectCommand } from './select.ts';
import { serveCommand } from './serve.ts';
import { studyCommand } from './study.ts';

const commands = [archiveCommand, measureCommand, reportCommand, runCommand, selectCommand, serveCommand, studyCommand];
const check = (line: string) => () => checkFlagValues({ commands }, line.split(' '));

describe.each(commands.map((command) => [command.name(), command.options]))('%s', (name, options) => {
  const flags = options.flatMap(({ required, long, short }) => (required ? [long, short].filter(Boolean) : []));

  it('refuses a flag as the value of any other', () => {
    expect(flags.length).toBeGreaterThan(0);
    for (const flag of flags) {
      for (const value of ['--json', '--seed=2', '--', '-h', '-V']) {
        expect(check(`${name} file ${flag} ${value}`)).toThrow(`${flag} needs a value, but "${value}" looks like`);
      }
    }
  });

  it('takes negative numbers and - as values', () => {
    for (const flag of flags) {
      for (const value of ['-', '-1', '-.5', '-1e-3,-2']) expect(check(`${name} file ${flag} ${value}`)).not.toThrow();
    }
  });
});

it.each(['select f --method -k5', 'archive f --out -json'])('refuses %s', (line) => {
  expect(check(line)).toThrow('looks like a flag');
});

it.each([
  'archive f --out=--json',
  'archive f --maximize -profit --minimize -f1',
  'archive --json --shuffle f',
  'archive -- --out --json',
])('takes %s', (line) => expect(check(line)).not.toThrow());
