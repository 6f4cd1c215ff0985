import { chmodSync, lstatSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkOutput, writeOutput } from './output.ts';
import { sandbox } from './testing/command.ts';

const { cwd, text, names } = sandbox({ 'result.csv': 'old' });

it('leaves the old file and no other when writing fails half way', async () => {
  function* pieces() {
    yield 'new';
    throw new Error('half way');
  }
  await expect(writeOutput(pieces(), `${cwd}/result.csv`)).rejects.toThrow('half way');
  expect([text('result.csv'), names()]).toEqual(['old', ['result.csv']]);
});

it.skipIf(process.platform === 'win32').each(['664', '666', '600', '755'])('keeps the mode %s', async (mode) => {
  chmodSync(`${cwd}/result.csv`, mode);
  await writeOutput([mode], `${cwd}/result.csv`);
  expect([text('result.csv'), (statSync(`${cwd}/result.csv`).mode & 0o777).toString(8)]).toEqual([mode, mode]);
});

it.skipIf(process.platform === 'win32')('writes through a link, whether or not its file is there yet', async () => {
  symlinkSync('target.csv', `${cwd}/link.csv`);
  for (const content of ['first', 'second']) {
    await writeOutput([content], `${cwd}/link.csv`);
    expect([text('target.csv'), lstatSync(`${cwd}/link.csv`).isSymbolicLink()]).toEqual([content, true]);
  }
  for (const name of ['link.csv', 'target.csv']) rmSync(`${cwd}/${name}`);
});

it('refuses an empty name before the work', async () => {
  await expect(checkOutput('')).rejects.toThrow('name is empty');
});
