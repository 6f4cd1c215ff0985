import { expect, test, vi } from 'vitest';
import { styleOfSet, type Palette } from '../plots/palette.ts';
import { awaits, linesOf, quantitiesOf } from './curves.ts';

// The palette follows the page's theme and text size.
vi.mock('../ui/theme.ts', () => ({}));
vi.hoisted(() => {
  Object.assign(globalThis, { document: {}, getComputedStyle: () => ({}), addEventListener() {} });
});

const palette = { population: 'grey', series: [...'abcdefgh'] } as Palette;
const runOf = (archives: number, keys = ['hv'], curve: (number | null)[] = [1, 2]) => ({
  name: 'Run',
  summary: {
    quantities: keys.map((key) => ({ key, label: key })),
    checkpoints: [100, 200],
    sets: Array.from({ length: archives + 1 }, (_, set) => ({
      set,
      label: `Set ${set}`,
      curves: Object.fromEntries(keys.map((key) => [key, curve])),
    })),
  },
});

test.each([[[5]], [[1, 1, 2, 1]], [[5, 4]], [new Array(8).fill(8)]])(
  'runs with %j archives give curves that differ in name and look',
  (counts) => {
    const total = counts.reduce((sum, count) => sum + count + 1, 0);
    for (const colourBy of ['set', 'run'] as const) {
      const lines = linesOf(
        palette,
        counts.map((count) => runOf(count)),
        'hv',
        { colourBy },
      );
      expect(new Set(lines.map(({ name }) => name)).size).toBe(total);
      expect(new Set(lines.map(({ colour, pattern }) => `${colour} ${pattern}`)).size).toBe(total);
    }
  },
);

test('a set keeps its colour and marker of the Lab, whatever else is shown', () => {
  const runs = [runOf(1), runOf(3), runOf(2)];
  expect(linesOf(palette, runs, 'hv', { colourBy: 'set' })).toMatchObject(
    [0, 1, 0, 1, 2, 3, 0, 1, 2].map((set) => styleOfSet(palette, set)),
  );
  expect(linesOf(palette, runs, 'hv', { colourBy: 'set', label: 'Set 2' })).toMatchObject(
    [2, 2].map((set) => styleOfSet(palette, set)),
  );
});

test('a curve that is not measured is not drawn, and a final value stands at the end', () => {
  const [bare, final] = [runOf(0, ['hv'], []), runOf(0, ['hv'], [7])];
  expect([awaits(bare, 'hv'), awaits(bare, 'igd'), awaits(final, 'hv')]).toEqual([true, false, false]);
  expect(linesOf(palette, [bare, final], 'hv', { colourBy: 'set' })).toMatchObject([{ x: [200], y: [7] }]);
});

test('the quantity that all runs have comes first', () => {
  expect(quantitiesOf([runOf(1, ['igd', 'hv']), runOf(1, ['hv'])]).map(({ key }) => key)).toEqual(['hv', 'igd']);
});
