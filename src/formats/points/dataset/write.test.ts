import { expect, it } from 'vitest';
import { joined, load } from '../../testing/files.ts';
import { rowsToCsv } from './write.ts';

it('gives original cells back as they were, with formulas as text', async () => {
  const text =
    `'=1+1,<a href=x>y</a>,id,note\n-1.5,2.50,007,"two\nlines, ""quoted"""\n3,4,1234567890123456789,'@SUM(A1)\n`.replace(
      /'[=@][^,\n]*/g,
      '"$&"',
    );
  const { table, layout, columns } = await load(text.replaceAll("'", ''));
  expect(columns.objectives).toEqual(['=1+1', '<a href=x>y</a>']);
  expect(joined(rowsToCsv(table, layout, [0, 1]))).toBe(text);
  expect((await load(text)).columns).toEqual(columns);
});
