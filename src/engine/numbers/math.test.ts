import { describe, expect, it } from 'vitest';
import * as portable from './math.ts';
import { Random } from './random.ts';

describe('portable math', () => {
  it.each([
    'sin',
    'cos',
    'tan',
    'asin',
    'acos',
    'atan',
    'sinh',
    'cosh',
    'tanh',
    'exp',
    'log',
    'log2',
    'log10',
    'pow',
    'atan2',
  ])('%s is within a few bits of the native function', (name) => {
    const random = new Random(1);
    for (let i = 0; i < 1000; i++) {
      const [x, y] = [random.next(), 20 * random.next() - 10];
      expect(Math.abs(portable[name](x, y) / Math[name](x, y) - 1)).toBeLessThan(1e-15);
    }
  });
});
