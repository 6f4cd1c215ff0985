import { expect, it } from 'vitest';
import { front, joined, load, read } from '../../testing/files.ts';
import { rowsToCsv } from '../dataset/write.ts';

it.each([
  ['name,a,b\nx,70.5%,$13.40\ny,61%,$2.10\n', [70.5, 13.4, 61, 2.1]],
  ['name;a;b\nx;70,5 %;1.820,50 €\ny;61 %;820 €\n', [70.5, 1820.5, 61, 820]],
  ['a\tb\n12 kg\t-$5\n9.5kg\t$-7\n', [12, -5, 9.5, -7]],
  ['a,b\n"$1,200",3 m²\n$950,0\n', [1200, 3, 950, 0]],
  ['a;b\n1,5;12,25 ms\n2;1e3 ms\n', [1.5, 12.25, 2, 1000]],
  ['a,b\n47 dB(A),120 kWh/m²\n51 dB(A),95 kWh/m²\n', [47, 120, 51, 95]],
  ['a,b\n12 years,3 hours\n9.5 years,4 hours\n', [12, 3, 9.5, 4]],
  ['Prices\n\nname,a,b\nx,£3,20°C\ny,n/a,25°C\n', [3, 20, NaN, 25]],
  ['[{"a":"1%","b":"USD 4"},{"a":"2%","b":"USD 3"}]', [1, 4, 2, 3]],
])('takes a symbol throughout a column for its unit: %j', async (text, values) => {
  const file = await read(text);
  expect([file.objectives, file.values.flat()]).toEqual([['a', 'b'], values]);
  expect(file.said).toContain('has the unit');
});

it.each([
  ['a,b\n1,3 kg\n2,4 kg\n3,500 g\n', /Line 4, column 2.*"500 g".*the unit "kg"/],
  ['a,b\n1,70%\n2,60%\n3,0.55\n', /Line 4, column 2.*"0.55" has no unit/],
  ['a,b\n1,7\n2,6\n3,5%\n', /Line 4, column 2.*one unit/],
  ['a\tb\n1\t1,200 €\n2\t1,100 €\n', /Line 2, column 2.*"decimal"/],
])('refuses a mixture or a doubt: %j', (text, message) => expect(read(text)).rejects.toThrow(message));

it('lets no doubt about a column that is not used refuse the file', async () => {
  expect(await front('a\tb\tc\n1\t2\t1,200 €\n2\t1\t1,100 €\n', { objectives: ['a', 'b'] })).toEqual([0, 1]);
});

it('carries a column of mixed units that no space sets off', async () => {
  expect((await read('time,a,b\n7.6s,1,2\n8s,2,1\n9s,3,0\n1.2min,4,0\n')).objectives).toEqual(['a', 'b']);
});

it('keeps a header that looks like quantities', async () => {
  expect((await read('name,50%,95%\nx,1,2\ny,2,1\n')).objectives).toEqual(['50%', '95%']);
});

it('reads what may be a label or a time of day as numbers only if asked', async () => {
  const text = 'size,duration,a,b\n7B,0 days 00:01:05.5,1,2\n70B,1 days 02:00:00,2,1\n';
  expect((await read(text)).objectives).toEqual(['a', 'b']);
  expect((await read(text, { objectives: ['size', 'duration'] })).values).toEqual([
    [7, 65.5],
    [70, 93_600],
  ]);
});

it('gives the cells back with their units, to be read alike', async () => {
  const { table, layout, objectives } = await load('a;b;c\n70,50 %;-$5;1,5\n61 %;$7;2\n');
  const written = joined(rowsToCsv(table, layout, [0, 1]));
  expect(written).toBe(`a,b,c\n70.50 %,"'-$5",1.5\n61 %,$7,2\n`);
  expect((await load(written)).objectives).toEqual(objectives);
});

it('finds the header where every number has such a unit', async () => {
  const text = 'model,size,speed\nsmall,7B,90 tokens/s\nlarge,70B,12 tokens/s\n';
  expect((await read(text, { objectives: ['size', 'speed'] })).values.flat()).toEqual([7, 90, 70, 12]);
});
