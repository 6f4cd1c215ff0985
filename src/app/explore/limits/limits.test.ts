import { expect, it } from 'vitest';
import { failingText, withBounds } from './limits.ts';

const column = { key: 'x', name: 'x' };

it.each([
  [3.1059492448701533, [undefined, 0.1], '3.10595'],
  [0.1 + 0.2, [undefined, 0.3], '0.30000000000000004'],
  [81.99999999971, [82], '81.9999999997'],
  [1_700_000_001, [0, 5], '1,700,000,001'],
  [NaN, [0], 'no value'],
])('words %d so that it is seen to fail the bounds %j', (value, bounds, text) => {
  expect(failingText(withBounds([], column, bounds), column, value)).toBe(text);
});
