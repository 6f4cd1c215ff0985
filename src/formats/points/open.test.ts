import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { read, workbook, type Content } from '../testing/files.ts';

const PLAIN = 'cost €,Höhe\n0.0015,-2.5\n3.25,4\n10,0.5\n';
const VALUES = [
  [0.0015, -2.5],
  [3.25, 4],
  [10, 0.5],
];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('a file reads the same', () => {
  it.each<[string, Content]>([
    ['as plain CSV', PLAIN],
    ['with a byte-order mark', `\ufeff${PLAIN}`],
    ['in UTF-16', utf16(`\ufeff${PLAIN}`)],
    ['in big-endian UTF-16', utf16(`\ufeff${PLAIN}`).swap16()],
    ['in UTF-16 without a mark', utf16(PLAIN + '\n'.repeat(40))],
    ['in Windows-1252', latin1(PLAIN.replace('€', '\x80'))],
    ['with CRLF', PLAIN.replaceAll('\n', '\r\n')],
    ['with CR', PLAIN.replaceAll('\n', '\r')],
    ['without a last line break', PLAIN.trim()],
    ['with tabs', PLAIN.replaceAll(',', '\t')],
    ['with semicolons and decimal commas', PLAIN.replaceAll(',', ';').replaceAll('.', ',')],
    ["under Excel's line that names the separator", `sep=;\n${PLAIN.replaceAll(',', ';')}`],
    ['with runs of spaces', PLAIN.replace('cost €', '"cost €"').replaceAll(',', '    ').replace(/^/gm, '  ')],
    ['with every cell quoted', PLAIN.replace(/[^,\n]+/g, '"$&"')],
    ['with trailing separators', PLAIN.replaceAll('\n', ',,\n')],
    ['with blank rows', `\n${PLAIN.replaceAll('\n', '\n\n,\n')}`],
    ['with a title above the header', `Results of 3 May\n\n${PLAIN}`],
    ['with a row of units', PLAIN.replace('\n', '\n€,[m]\n')],
    ['with a column of dates', PLAIN.replace(/\d$/gm, '$&,15.03.2024').replace('Höhe', 'Höhe,day')],
    ['between Markdown fences', `\`\`\`csv\n${PLAIN}\`\`\`\n`],
    ['as JSON under a comment', `// saved today\n${JSON.stringify([['cost €', 'Höhe'], ...VALUES])}`],
    ['with # comments', `# seed 4\n${PLAIN.replace('3.25', '# half way\n3.25')}`],
    ['with % comments', `% seed 4\n${PLAIN}% end\n`],
    ['with its header repeated', PLAIN.replace('10,', 'cost €,Höhe\n10,')],
    ['with 1.5E-03', PLAIN.replace('0.0015', '1.5E-03')],
    ['with 1.5D-03', PLAIN.replace('0.0015', '1.5D-03')],
    ['with a Unicode minus', PLAIN.replace('-', '−')],
    ['in gzip', gzipSync(strToU8(PLAIN))],
    ['as the first sheet of a workbook', workbook([['cost €', 'Höhe'], ...VALUES], [[7, 8]])],
    ['as JSON rows', JSON.stringify([['cost €', 'Höhe'], ...VALUES])],
    ['as JSON objects', JSON.stringify(VALUES.map(([a, b]) => ({ 'cost €': a, Höhe: b })))],
    ['as JSON Lines', VALUES.map(([a, b]) => JSON.stringify({ 'cost €': a, Höhe: b })).join('\n')],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ objectives: ['cost €', 'Höhe'], values: VALUES });
  });

  it('wherever the edge of a block cuts a character or a line break', async () => {
    for (let pad = 0; pad < 6; pad++) {
      const { objectives, values } = await read(`#${'.'.repeat(65_526 + pad)}\r\n€€,b\r\n1,2\r\n`);
      expect([objectives, values]).toEqual([['€€', 'b'], [[1, 2]]]);
    }
  });
});

it.each(['', 'nan', 'NaN', 'inf', '-Infinity', 'NA', '#N/A'])(
  'skips, counts and reports a row with %j',
  async (cell) => {
    const { usable, said } = await read(`a,b\n1,2\n${cell},0\n2,1\n`);
    expect(usable).toEqual([0, 2]);
    expect(said).toContain('1 row is skipped for an empty, nan or infinite objective (line 3)');
  },
);

it("skips Python's NaN and null in JSON", async () => {
  expect((await read('[[1, 2], [NaN, 0], [null, 0], [-Infinity, 0], [2, 1]]')).usable).toEqual([0, 4]);
});

describe('a doubt is named with the option that settles it', () => {
  it('between thousands and decimals', async () => {
    const text = 'a\tb\n1,234\t5\n7\t2,500\n';
    await expect(read(text)).rejects.toThrow(/Line 2, column 1: "1,234" could mean 1.234 or 1234.*"decimal"/);
    expect((await read(text, { decimal: 'point' })).values[0]).toEqual([1234, 5]);
    expect((await read(text, { decimal: 'comma' })).values[0]).toEqual([1.234, 5]);
  });

  it('between code pages', async () => {
    const bytes = latin1('\xf6\xe5\xed\xe0,b\n1,2\n');
    expect((await read(bytes)).said).toMatch(/Windows-1252.*"encoding"/);
    expect((await read(bytes, { encoding: 'windows-1251' })).objectives[0]).toBe('цена');
  });
});

describe('refuses', () => {
  it.each<[string, Content, RegExp]>([
    ['a word among the numbers', 'a,b\n1,2\n3,oops\n4,5\n', /Line 3, column 2 \("b"\): "oops" is not a number/],
    ['a word in the first row of a file without a header', '1 x2\n3 4\n5 6\n', /Line 1, column 2/],
    ['a short row', '1 2 3\n4 5 6\n7 8\n', /Line 3, column 3: the row has 2 cells, but other rows have 3/],
    ['a long row', 'a,b\n1,2\n3,4\n5,6,7\n', /Line 4, column 3: the row has 3 cells, but the header has 2/],
    ['an open quotation mark', 'a,b\n1,2\n"3,4\n', /Line 3: a quotation mark/],
    ['an empty file', '', /no rows of data/],
    ['a header alone', 'f1,f2\n', /a header but no rows/],
    ['one column', '1\n2\n', /1 column of 1 would be objectives, but 2 to 20/],
    ['21 objectives', `${'0.5 '.repeat(21)}\n`, /21 columns.*option "objectives"/],
    ['MATLAB 7.3', 'MATLAB 7.3 MAT-file, Platform: GLNXA64', /-v7/],
    ['a tar archive', `points.csv${'\0'.repeat(247)}ustar\u000000`, /tar -xf/],
    ['a YAML list', '---\n- cost: 1.5\n  mass: 2\n- cost: 2.5\n  mass: 1\n', /is YAML/],
    ['YAML of lists', 'front:\n  - [1, 2]\n  - [2, 1]\n', /is YAML/],
    [
      'a legacy encoding that splits a cell',
      latin1('a|b\n1|2\n2|3\n\x83|1|2\n'),
      /legacy encoding, set the option "encoding"/,
    ],
    ['JSON nested 5,000 deep', `${'['.repeat(5000)}${']'.repeat(5000)}`, /nested/],
    ['JSON Lines nested 5,000 deep', `{"a":1}\n${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}\n`, /nested/],
    ['other binary files', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), /binary/],
    ['gzip that is cut short', gzipSync(strToU8(PLAIN)).slice(0, 25), /damaged or cut short/],
    ['a ZIP archive', zipSync({ 'a.csv': strToU8(PLAIN) }), /no .xlsx workbook/],
    ['a workbook that is cut short', workbook(VALUES).slice(0, 200), /damaged or cut short/],
    ['broken JSON', '[[1, 2],\n [NaN, 4 5]]', /line 2, column 10/],
    ['JSON that is cut short', '[[1, 2], [3', /cut off/],
    ['JSON of mixed items', '[[1, 2], {"a": 1}]', /Item 2/],
    ['a run file', '{"format": "pareto-lab/run"}', /run file/],
    ['a line without end', '1 '.repeat(1_100_000), /Line 1 is longer/],
  ])('%s', async (_, content, message) => {
    await expect(read(content)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
  });
});
