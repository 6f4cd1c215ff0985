import { expect, it } from 'vitest';
import { parseValue } from './values.ts';

it.each([
  ['integer', ' 25,000 ', 25_000],
  ['integer', '1e5', 100_000],
  ['integer', '', undefined],
  ['real', '−.5', -0.5],
  ['real', '0,5', '0,5'],
  ['real', '0x10', '0x10'],
  ['real', '1e999', '1e999'],
  ['per-objective', '0.1', 0.1],
  ['per-objective', '0.1; 2', [0.1, 2]],
  ['point', '(0.6, 0.4)', [0.6, 0.4]],
  ['point', '3', [3]],
  ['point', '20,000 82', [20_000, 82]],
  ['point', '−1,234,567.5, 82', [-1_234_567.5, 82]],
  ['point', '12,500; 0.3', [12_500, 0.3]],
  ['point', '100,200', [100, 200]],
  ['point', '0.5,0.25, 1', [0.5, 0.25, 1]],
  ['per-objective', '2,000', 2000],
  ['real', '12,346', 12_346],
  ['real', '0,500', '0,500'],
  ['point', '1 two', [1, 'two']],
] as const)('a %s field reads %j as %j', (kind, text, value) => {
  expect(parseValue(kind, text)).toEqual(value);
});
