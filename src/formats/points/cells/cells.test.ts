import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCells } from './cells.ts';
import { PLAIN_STYLE } from './numbers.ts';

const parse = (cell: string) => parseCells([{ cells: [cell] }], 0, PLAIN_STYLE);

it('reads a decimal to the same bits as Number does, and keeps its spelling as it does with a space after it', () => {
  const decimals = fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/);
  const alike = fc.property(decimals, (cell) => {
    expect(parse(cell).numbers[0]).toBe(Number(cell));
    expect(parse(cell)).toEqual(parse(`${cell} `));
  });
  fc.assert(alike, { seed: 1, numRuns: 3000, examples: [['-0'], ['-0.0'], ['00.5'], ['007'], ['0.'], ['0.3']] });
});

it.each(['', '-', '.', '1.2.3', '1-2', '--1'])('takes %j for no number', (cell) => {
  expect(parse(cell).numbers[0]).toBeNaN();
});
