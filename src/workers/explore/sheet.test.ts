import { expect, it } from 'vitest';
import { listOf, verdictOn } from './designs.ts';
import { driversOf } from './drivers.ts';
import { overviewOf } from './overview.ts';
import { DOMINATED, FRONT, OUTSIDE, TIED } from './protocol.ts';
import { sheetOf } from './testing/sheets.ts';

const TABLE = [
  'name,cost,gain,size,wood',
  'a,1,5,1,oak',
  'b,2,4,2,ash',
  'c,3,9,,elm',
  'd,3,9,4,oak',
  'lost,,1,1,oak',
  'e,4,3,5,ash',
].join('\n');

const sheet = await sheetOf(TABLE, { objectives: ['cost', 'gain'], maximize: ['gain'] });
const limit = (column: string, relation: string, value: unknown) => ({ column, relation, value });

it('lets a design onto the front once its betters, or its twin, are outside the limits', () => {
  expect([...sheet.sift([]).standings]).toEqual([FRONT, DOMINATED, FRONT, TIED, DOMINATED]);
  const limits = [limit('size', '>=', 2)];
  expect([...sheet.sift(limits).standings]).toEqual([OUTSIDE, FRONT, OUTSIDE, FRONT, DOMINATED]);
  expect(overviewOf(sheet, { limits })).toMatchObject({ passing: 3, front: 2, onWholeFront: 1 });
  expect(sheet.outline).toMatchObject({ designs: 5, nondominated: 2, setAside: ['1 missing'] });
});

it('lets no infinite value, which is drawn at "none", pass a bound', async () => {
  const own = await sheetOf('min:a,min:b,size\n1,4,inf\n2,3,-inf\n3,2,5\n4,1,6\n');
  const standings = (relation) => [...own.sift([limit('size', relation, 5)]).standings];
  expect(standings('>=')).toEqual([OUTSIDE, OUTSIDE, FRONT, FRONT]);
  expect(standings('<=')).toEqual([OUTSIDE, OUTSIDE, FRONT, OUTSIDE]);
});

it('names the limit that is nearest to letting a design in', () => {
  const nearest = (...limits) => {
    const { design, columns } = overviewOf(sheet, { limits }).nearest;
    return [design.name, ...columns.map((at) => sheet.outline.columns[at].name)];
  };
  expect(nearest(limit('cost', '<=', 2.9), limit('gain', '>=', 6))).toEqual(['c', 'cost']);
  expect(nearest(limit('cost', '<=', 2), limit('gain', '>=', 6))).toEqual(['a', 'gain']);
  expect(nearest(limit('cost', '<=', 0), limit('gain', '>=', 10))).toEqual(['a', 'cost', 'gain']);
});

it('says what beats a design, inside the limits and outside', () => {
  const { designs, loss } = verdictOn(sheet, { limits: [limit('size', '>=', 2)], ids: [5, 1, 4] });
  expect(
    designs.map(({ name, beaten }) => [name, beaten.inside, beaten.outside, beaten.by.map((d) => d.name)]),
  ).toEqual([
    ['e', 2, 2, ['d', 'b']],
    ['b', 0, 1, []],
  ]);
  expect(loss).toContain('at most 100% of each objective');
});

it('lists the suggested, the front and the rest, or sorts with the missing last', () => {
  const names = (request) =>
    listOf(sheet, { limits: [], dominated: true, first: [2], start: 0, count: 9, ...request })
      .designs.map(({ name }) => name)
      .join('');
  expect([names({}), names({ dominated: false }), names({ start: 1, count: 2 })]).toEqual(['cabde', 'ca', 'ab']);
  expect(names({ sort: { column: 2, descending: true } })).toBe('edbac');
});

it('finds what goes with the objectives along the front, and what is nearly constant there', async () => {
  const front = Array.from({ length: 8 }, (_, i) => `${i},${8 - i},${-i * i},${5 + i / 100},${i < 2 ? 'oak' : 'ash'}`);
  const own = await sheetOf(['a,b,falls,still,wood', ...front, '9,9,0,9,oak', '9,9,0,0,oak'].join('\n'), {
    objectives: ['a', 'b'],
  });
  const [falls, still, wood] = driversOf(own, { limits: [] }).drivers;
  expect([falls.correlations, falls.steady, still.steady]).toEqual([[-1, 1], undefined, [5, 5.07]]);
  expect(wood.shares).toEqual([
    { label: 0, front: 0.75, passing: 0.6, best: [0, 1] },
    { label: 1, front: 0.25, passing: 0.4, best: [1, 0] },
  ]);
});
