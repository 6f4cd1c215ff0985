import { expect, it } from 'vitest';
import { axisOf } from '../../../workers/explore/scale.ts';
import { limitText } from './limits.ts';
import { spansOf, withSpan } from './spans.ts';

const column = (more: object) => ({ key: 'x', name: 'x', role: 'variable', gaps: false, whole: false, ...more });

function brushed(own, span, { log = false, limits = [] } = {}) {
  return limitText(withSpan(limits, own, axisOf([own], 0, log), span), own);
}

it('gives round bounds in any units, and leaves open an end that reaches the end of the axis', () => {
  expect(brushed(column({ low: 0, high: 7e7 }), [0.1234567, 0.5])).toBe('8,600,000 ≤ x ≤ 35,000,000');
  expect(brushed(column({ low: -3e-7, high: 1e-7 }), [0, 0.333])).toBe('x ≤ −1.67e-7');
  expect(brushed(column({ low: 1e-4, high: 1 }), [0.5, 1], { log: true })).toBe('x ≥ 0.01');
  expect(brushed(column({ low: 4, high: 11, whole: true }), [0.2, 0.8])).toBe('6 ≤ x ≤ 9');
  expect(brushed(column({ low: 0, high: 1, gaps: true }), [0.05, 1])).toBeUndefined();
});

it('keeps the digits of a typed bound while the other end moves', () => {
  const own = column({ low: 0, high: 100 });
  const limits = [{ column: 'x', relation: '>=', value: 12.3456 }];
  const [[from]] = spansOf(limits, own, axisOf([own], 0));
  expect(brushed(own, [from, 0.5], { limits })).toBe('12.3456 ≤ x ≤ 50');
});

it('ticks the labels under a span, and names the fewer', () => {
  const own = column({ labels: ['', 'ash', 'elm', 'oak'], low: 0, high: 3 });
  expect([brushed(own, [0.3, 0.6]), brushed(own, [0.3, 1])]).toEqual(['x is ash or elm', 'x is not (empty)']);
});
