import { expect, it } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { justBelow } from '../../selection/cover/problem.ts';
import { differenceUp } from './certificate.ts';

it('rounds a difference up to the next number, and leaves an exact one', () => {
  const random = new Random(1);
  // Whole numbers of up to 130 bits, on which BigInt is exact.
  const draw = () => Math.round((random.next() - 0.5) * 2 ** 53) * 2 ** random.below(78);
  let rounded = 0;
  for (let i = 0; i < 2000; i++) {
    const [a, b] = [draw(), draw()];
    const [found, exact] = [differenceUp(a, b), BigInt(a) - BigInt(b)];
    expect(found >= exact && justBelow(found) < exact).toBe(true);
    if (found !== a - b) rounded++;
  }
  expect(rounded).toBeGreaterThan(500);
});

it('never overflows downwards', () => {
  expect([differenceUp(1e308, -1e308), differenceUp(-1e308, 1e308)]).toEqual([Infinity, -Number.MAX_VALUE]);
});
