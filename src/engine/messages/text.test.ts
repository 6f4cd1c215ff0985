import { expect, test } from 'vitest';
import { Random } from '../numbers/random.ts';
import { decimalsFor, formatCount, formatInColumn, formatNumber, quote } from './text.ts';

test('a count reads as Intl would write it, at every order of magnitude', () => {
  const intl = new Intl.NumberFormat('en-US', { maximumFractionDigits: 20 });
  const random = new Random(1);
  const values = [0, 999, 1000, -100_000, 2 ** 53, Infinity, NaN];
  for (let exponent = -12; exponent < 25; exponent++) {
    const value = (2 * random.next() - 1) * 10 ** exponent;
    values.push(value, -value, Math.ceil(Math.abs(value)), 10 ** exponent);
  }
  expect(values.map(formatCount)).toEqual(values.map((value) => intl.format(value)));
});

test.each([
  [0, '0'],
  [-0, '0'],
  [12345.6, '12,346'],
  [-0.012345, '−0.01235'],
  [999.99, '1000'],
  [1.5e-7, '1.500e-7'],
  [Infinity, '∞'],
])('%d reads %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [
    [72, 75.01, NaN],
    ['72.00', '75.01', 'NaN'],
  ],
  [
    [72, -0, 12000],
    ['72', '0', '12,000'],
  ],
  [
    [0, 1 / 3, -2 / 3, 1234.5, 1e-7],
    ['0.00000', '0.33333', '−0.66667', '1,234.50000', '1.00e-7'],
  ],
  [
    [999.55, 1200, 1300.27],
    ['999.5', '1,200.0', '1,300.3'],
  ],
  [
    [2e-9, -1e-8 / 3],
    ['2.0000e-9', '−3.3333e-9'],
  ],
])('the column %j has one number of decimals', (values, texts) => {
  const decimals = decimalsFor(values.length, (i) => values[i]);
  expect(values.map((value) => formatInColumn(value, decimals))).toEqual(texts);
});

test('quotes a value that JSON cannot write', () => {
  const circle = { name: 'a' };
  Object.assign(circle, { circle });
  expect([circle, [1n]].map(quote)).toEqual(['an object', 'a list']);
});
