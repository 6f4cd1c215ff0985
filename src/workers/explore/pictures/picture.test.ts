import { expect, it } from 'vitest';
import { Random } from '../../../engine/numbers/random.ts';
import { axisOf } from '../scale.ts';
import { sheetOf } from '../testing/sheets.ts';
import { pick } from './picking.ts';
import { pictureOf } from './picture.ts';

// A crowd in the lowest fifth of each axis, and one dominated design alone at the top, which lacks its third value.
const random = new Random(1);
const crowd = Array.from({ length: 6000 }, () => [0, 0, 0].map(() => random.below(2000) / 100));
const sheet = await sheetOf(['a,b,c', ...crowd.toSpliced(3333, 0, [100, 100, ''])].join('\n'), { objectives: [1, 2] });
const axes = [0, 1, 2].map((column) => axisOf(sheet.outline.columns, column));
const lines = { axes, xs: [10, 110, 210], top: 10, bottom: 110 };
const steps = [
  { axis: 0, x: 200, y: 0 },
  { axis: 1, x: 0, y: -100 },
];
const dots = { axes: axes.slice(0, 2), panels: [{ origin: [10, 110], steps }] };

function inkOf(geometry, limits = []) {
  const colouring = { colours: ['#0072b2'], neutral: '#888888' };
  const request = { width: 220, height: 120, ratio: 1, geometry, colouring, shown: { limits, dominated: true } };
  const { pixels } = pictureOf(sheet, request);
  return (x: number, y: number) => pixels[4 * (220 * y + x) + 3] + pixels[4 * (220 * (y - 1) + x) + 3];
}

it('leaves no line out: one among thousands shows, and so does its way to a missing value', () => {
  const ink = inkOf(lines);
  expect([ink(60, 10), ink(185, 85), ink(60, 100)].map((alpha) => alpha > 20)).toEqual([true, true, true]);
  expect([ink(60, 50), ink(60, 118), ink(5, 100)]).toEqual([0, 0, 0]);
});

it('leaves no dot out either, and draws only what passes', () => {
  expect(inkOf(dots)(210, 10)).toBeGreaterThan(60);
  const limits = [{ column: 'a', relation: '<=', value: 50 }];
  expect([inkOf(dots, limits)(210, 10), inkOf(lines, limits)(60, 10)]).toEqual([0, 0]);
});

it('picks that design by its line and by its dot, and nothing in the empty middle', () => {
  const picked = (geometry, at) => pick(sheet, { geometry, at, shown: { limits: [], dominated: true } })?.id;
  expect([picked(lines, [60, 12]), picked(dots, [208, 12]), picked(dots, [110, 50])]).toEqual([3333, 3333, undefined]);
});
