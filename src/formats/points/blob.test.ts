import { expect, it, vi } from 'vitest';
import { blobOf } from '../testing/files.ts';
import { previewPointFile, readPointFile } from './blob.ts';
import { FILE_LIMITS } from './limits.ts';

const large = () => blobOf(`id,a,b\n${'1,0.12345678901234,0.98765432109876\n'.repeat(100_000)}`);

it('refuses a file past the limit before reading a byte', async () => {
  const slice = vi.fn();
  const file = { size: FILE_LIMITS.bytes + 1, slice } as unknown as Blob;
  await expect(readPointFile(file)).rejects.toThrow(/601 MB; the limit is 600 MB.*pareto-lab archive/);
  expect(slice).not.toHaveBeenCalled();
});

it('reports progress that rises to 1', async () => {
  const fractions: number[] = [];
  const table = await readPointFile(large(), {}, (fraction) => fractions.push(fraction));
  expect(table.rowCount).toBe(100_000);
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted());
  expect(fractions.at(-1)).toBe(1);
});

it('stops when the progress callback throws', async () => {
  const cancel = vi.fn(() => {
    throw new Error('cancelled');
  });
  await expect(readPointFile(large(), {}, cancel)).rejects.toThrow('cancelled');
  expect(cancel).toHaveBeenCalledOnce();
});

it('previews a file from its start alone', async () => {
  const file = large();
  const slice = vi.spyOn(file, 'slice');
  const { columns, firstRows } = await previewPointFile(file, { maximize: ['b'] });
  expect(slice).toHaveBeenCalledOnce();
  expect(columns.map(({ name, role, maximize }) => [name, role, maximize])).toEqual([
    ['id', 'carried', false],
    ['a', 'objective', false],
    ['b', 'objective', true],
  ]);
  expect(firstRows).toHaveLength(20);
});
