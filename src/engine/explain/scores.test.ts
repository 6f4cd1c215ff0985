import { expect, it } from 'vitest';
import { scoreText } from './scores.ts';

it.each([
  ['loss', { value: 0.08 }, '8.00%'],
  ['loss', { value: 0.043951 }, '4.40%'],
  ['loss', { value: 0.012301 }, '1.24%'],
  ['loss', { value: 0 }, '0%'],
  ['loss', { value: null }, '–'],
  ['hv', { value: 0.88104, estimated: true }, '≈ 0.8810'],
])('%s of %j reads %s', (id, score, text) => {
  expect(scoreText(id, score)).toBe(text);
});
