import { expect, test } from 'vitest';
import { Random } from '../numbers/random.ts';
import { formatCount, formatNumber, quote } from './text.ts';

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

test('quotes a value that JSON cannot write', () => {
  const circle = { name: 'a' };
  Object.assign(circle, { circle });
  expect([circle, [1n]].map(quote)).toEqual(['an object', 'a list']);
});
