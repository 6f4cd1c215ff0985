import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it('lists every guessed objective', async () => {
  const names = [...'abcdefhjlmop'];
  expect((await read(`${names}\n${names.map(() => 0.5)}\n`)).said).toContain(
    'a, b, c, d, e, f, h, j, l, m, o and p, minimised',
  );
});

it('speaks of a guess only where there was one', async () => {
  const text = 'a,b,c\n1,2,\n';
  expect((await read(text)).said).toMatch(/does not name the objectives[^]*"c" is no objective/);
  expect((await read(text, { objectives: ['a', 'b'] })).said).not.toMatch(/does not name|no objective/);
});

it('suggests a direction and never applies it', async () => {
  const text = 'valAccuracy,Efficiency (%),accuracy_loss,cost\n1,2,3,4\n';
  const { said, maximize } = await read(text);
  expect(said).toContain('"valAccuracy" and "Efficiency (%)" are minimised; if more is better');
  expect(maximize).not.toContain(true);
  expect((await read(text, { maximize: [1, 2] })).said).not.toContain('if more is better');
});

it('names a legacy encoding when a column is not found', async () => {
  const bytes = Buffer.from('\x89\xbf\x8a\x69,b\n1,2\n', 'latin1');
  await expect(read(bytes, { objectives: ['価格', 'b'] })).rejects.toThrow(
    'legacy encoding, set the option "encoding"',
  );
});
