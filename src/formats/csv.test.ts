import { expect, it } from 'vitest';
import { csvBlob } from './csv.ts';
import { read } from './testing/files.ts';

const saved = async (...pieces: string[]) => Buffer.from(await csvBlob(pieces).arrayBuffer());

it('marks a saved file as UTF-8 for Excel, and reads it back', async () => {
  const bytes = await saved('area cm²,mass\n', '1,2\n');
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect((await read(bytes)).objectives).toEqual(['area cm²', 'mass']);
  expect((await saved('name,a,b\n', 'Æ,1,2\n'))[0]).toBe(0xef);
});

it('leaves ASCII unmarked, for programs that do not expect a mark', async () => {
  expect((await saved('a,b\n', '1,2\n')).toString()).toBe('a,b\n1,2\n');
});
