import { expect, it } from 'vitest';
import { roomFor } from './room.ts';

const GB = 2 ** 30;

it('gives as many threads as fit, whose heaps together stay within what is left', () => {
  for (const left of [0.7, 1.2, 3, 15, 500]) {
    const { threads, limits } = roomFor(64, left * GB);
    expect(threads).toBeGreaterThan(0);
    expect(threads * (limits.maxOldGenerationSizeMb + limits.codeRangeSizeMb)).toBeLessThan(1024 * left);
  }
  expect(roomFor(64, 3 * GB).threads).toBeLessThan(64);
  expect(roomFor(64, 500 * GB).threads).toBe(64);
});

it('says what to set when none fits', () => {
  expect(() => roomFor(2, 0.2 * GB)).toThrow('Raise it');
});
