import { expect, it } from 'vitest';
import { planeFigure } from './planes.ts';

const band = (name, x, values) => ({
  name,
  colour: '#000000',
  shape: 'circle',
  curve: { x, points: values.map((centre) => (centre === null ? null : { centre, low: 0, high: 9 })) },
});

it('places each size at its cost, in order of size, and leaves out what a log axis cannot show', () => {
  const sizes = [10, 100, 1000, 2000, 5000];
  const qualities = [band('Population', [10, 5000], [1, 1]), band('Standard', sizes, [2, 3, 4, null, 5])];
  const costs = [band('Standard', sizes, [0, 8, 0.5, 0.5, 0.6])];
  const axes = { x: { title: 'Time (s)', log: true }, y: { title: 'HV' } };
  const { data } = planeFigure({ textScale: 1 }, { width: 400, height: 300 }, qualities, costs, axes);
  expect(data.filter(({ name }) => name)).toMatchObject([
    { name: 'Population', x: [0.5, 8], y: [1, 1] },
    { name: 'Standard', x: [8, 0.5, 0.6], y: [3, 4, 5], text: ['100', '1,000', '5,000'] },
  ]);
  expect(data.flatMap(({ y }) => y)).not.toContain(9);
});
