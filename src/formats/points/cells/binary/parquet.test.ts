import { expect, it } from 'vitest';
import { F, fixture, read } from '../../../testing/files.ts';
import { rowCells } from '../../dataset/write.ts';

it.each(['snappy.parquet', 'zstd.parquet'])(
  'reads %s with its labels, dates, lists and long integers',
  async (name) => {
    const { dataset, ...file } = await read(fixture(name));
    expect(file).toMatchObject({
      objectives: ['cost', 'mass'],
      variables: ['x_1', 'x_2', 'x_3'],
      usable: [0, 1, 2, 4],
    });
    expect(rowCells(dataset.table, 4)).toEqual([
      '8',
      '-2',
      '',
      '1152921504606846980',
      '2025-03-01',
      '[3,3.25,3.5]',
      'e',
    ]);
    expect(dataset.layout.name).toBe(6);
  },
);

it('reads pages with gzip and checksums', async () =>
  expect((await read(fixture('checked.parquet'))).values).toEqual(F));

it("refuses a page that fails its checksum, and a schema's negative count", async () => {
  const page = fixture('checked.parquet');
  // The time in the page's gzip header, which only the page's checksum covers.
  page[page.indexOf('\x1f\x8b', 0, 'latin1') + 4] ^= 1;
  await expect(read(page)).rejects.toThrow('damaged');
  const schema = fixture('zstd.parquet');
  schema[schema.indexOf('\x18\x01x\x15\x02') + 4] ^= 1;
  await expect(read(schema)).rejects.toThrow('damaged');
});

it('refuses from its footer a table past the limit', async () => {
  const bytes = fixture('checked.parquet');
  const footer = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
  // The second count of 5 is the first column's. It becomes 2^27.
  const at = bytes.indexOf('\x16\x0a', bytes.indexOf('\x16\x0a', footer) + 2) + 1;
  const longer = Buffer.concat([bytes.subarray(0, at), Buffer.of(0x80, 0x80, 0x80, 0x80, 1), bytes.subarray(at + 1)]);
  longer.writeUInt32LE(longer.length - 8 - footer, longer.length - 8);
  await expect(read(longer)).rejects.toThrow('Parquet file passes the limit of 30,000,000 cells');
});
