/** How many pass, in all and along each column, and what comes nearest when none does. */
import { columnTests } from '../../formats/points/dataset/conditions.ts';
import { placesOn } from './placing.ts';
import { DOMINATED, FRONT, TIED, type Histogram, type Limited, type Overview } from './protocol.ts';
import type { Axis } from './scale.ts';
import { standingAtLeast, type Sheet } from './sheet.ts';

const BINS = 30;

const totals = new WeakMap<Float32Array, Int32Array>();

function histogramOf(sheet: Sheet, axis: Axis, passing: Int32Array): Histogram {
  const places = placesOn(sheet, axis);
  const bins = axis.labels ?? BINS;
  const count = (indices: Int32Array): Int32Array => {
    const counts = new Int32Array(bins);
    for (let i = 0; i < indices.length; i++) counts[Math.min(bins - 1, (places[indices[i]] * bins) | 0)]++;
    return counts;
  };
  const all = totals.get(places) ?? count(standingAtLeast(sheet.whole.standings, DOMINATED));
  totals.set(places, all);
  return { all, passing: passing.length === places.length ? all : count(passing) };
}

/** By column. */
export function histogramsOf(sheet: Sheet, { limits, axes }: Limited & { axes: Axis[] }): Record<number, Histogram> {
  const passing = standingAtLeast(sheet.sift(limits).standings, DOMINATED);
  return Object.fromEntries(axes.map((axis) => [axis.column, histogramOf(sheet, axis, passing)]));
}

/** The design that fails the limits of the fewest columns, and of those by the least share of the columns' ranges. */
function nearestTo(sheet: Sheet, { limits }: Limited): Overview['nearest'] {
  const conditions = sheet.conditionsOf(limits);
  const tests = [...columnTests(sheet.dataset.table, conditions)].map(([position, meets]) => {
    const at = sheet.columns.findIndex((column) => column.position === position);
    const { column, values } = sheet.columns[at];
    const bounds = column.labels ? [] : conditions.filter((condition) => condition.column === position);
    const missOf = (value: number): number => {
      let miss = 0;
      for (const { relation, value: bound } of bounds) {
        miss += Math.max(0, relation === '<=' ? value - Number(bound) : Number(bound) - value);
      }
      return miss / (column.high - column.low) || 1;
    };
    return { at, meets, values, missOf };
  });
  let best = { index: 0, failed: Infinity, miss: Infinity };
  sheet.rows.forEach((row, index) => {
    let [failed, miss] = [0, 0];
    for (const { meets, values, missOf } of tests) {
      if (meets(row)) continue;
      failed++;
      miss += missOf(values[index]);
    }
    if (failed < best.failed || (failed === best.failed && miss < best.miss)) best = { index, failed, miss };
  });
  const columns = tests.filter(({ meets }) => !meets(sheet.rows[best.index])).map(({ at }) => at);
  return { design: sheet.design(best.index, sheet.sift(limits)), columns };
}

export function overviewOf(sheet: Sheet, request: Limited): Overview {
  const { standings } = sheet.sift(request.limits);
  const [passing, front] = [standingAtLeast(standings, DOMINATED), standingAtLeast(standings, FRONT)];
  return {
    passing: passing.length,
    front: front.length,
    onWholeFront: front.filter((index) => sheet.whole.standings[index] >= TIED).length,
    nearest: passing.length === 0 ? nearestTo(sheet, request) : undefined,
  };
}

/** For each column, the span of the designs that pass, or of their front. None where they have no two values. */
export function spansOf(
  sheet: Sheet,
  { limits, dominated }: Limited & { dominated: boolean },
): ([number, number] | undefined)[] {
  const shown = standingAtLeast(sheet.sift(limits).standings, dominated ? DOMINATED : FRONT);
  return sheet.columns.map(({ values }) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < shown.length; i++) {
      const value = values[shown[i]];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    return low < high ? [low, high] : undefined;
  });
}
