import { expect, it, vi } from 'vitest';
import { BOX_UNION_MODULE } from './box-union.generated.ts';
import { PAGE_BYTES } from './instance.ts';
import { Kernel, loadWebAssembly } from './kernel.ts';

it('takes no memory until it is used', () => {
  const memories = vi.spyOn(WebAssembly, 'Memory');
  new Kernel(BOX_UNION_MODULE);
  expect(memories).not.toHaveBeenCalled();
  memories.mockRestore();
});

it('is loaded ahead unless it is optional', () => {
  const starts = [false, true].map((optional) => vi.spyOn(new Kernel(BOX_UNION_MODULE, 2, { optional }), 'start'));
  loadWebAssembly();
  expect(starts.map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
});

it('detaches no buffer on the way to 50 MB', () => {
  const kernel = new Kernel(BOX_UNION_MODULE);
  const views = [10, 1e4, 1e6, 2e6, 6e6].map((count) => kernel.numbers(count));
  expect(views.filter(({ length }) => length === 0)).toEqual([]);
});

it('keeps what it holds when it outgrows its maximum', () => {
  const kernel = new Kernel(BOX_UNION_MODULE, 2);
  kernel.numbers(4).set([1, 2, 2, 1]);
  expect(kernel.numbers(PAGE_BYTES).length).toBeGreaterThan(PAGE_BYTES);
  expect(kernel.functions.unionOf(2, 2, Infinity)).toBe(3);
});

it('starts over with more room when a function runs out of it', () => {
  // A staircase whose steps shrink so fast that the recursion sheds one box a level.
  const boxes = Array.from({ length: 300 }, (_, i) => [4 ** i, 8 ** -i]);
  const kernel = new Kernel(BOX_UNION_MODULE, 2);
  const union = () => {
    kernel.numbers(2 * boxes.length).set(boxes.flat());
    return kernel.functions.unionOf(boxes.length, 2, Infinity);
  };
  expect(union).toThrow(WebAssembly.RuntimeError);
  expect(kernel.withRoom(union)).toBeCloseTo(1.75, 12);
});

it('lets go of a large memory only, and works on', () => {
  const kernel = new Kernel(BOX_UNION_MODULE);
  const small = kernel.numbers(1000);
  kernel.trim();
  expect(kernel.numbers(4) === small).toBe(true);
  kernel.numbers(3_000_000);
  kernel.trim();
  kernel.numbers(4).set([1, 2, 2, 1]);
  expect(kernel.numbers(4).byteLength).toBe(PAGE_BYTES);
  expect(kernel.functions.unionOf(2, 2, Infinity)).toBe(3);
});
