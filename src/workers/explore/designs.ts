/** Designs one by one: a page of the list, and what beats a design. */
import { dominates } from '../../engine/dominance/dominance.ts';
import { lossOnScale } from '../../engine/loss/loss.ts';
import { lossSentence } from '../../engine/loss/sentence.ts';
import { lexicographicOrder } from '../../engine/points/lexicographic-order.ts';
import { gather } from '../../engine/points/points.ts';
import { compareLabels, SORTED_LABELS } from './columns.ts';
import {
  DOMINATED,
  FRONT,
  OUTSIDE,
  TIED,
  type Design,
  type Judged,
  type Limited,
  type ListRequest,
} from './protocol.ts';
import { standingAtLeast, type Sheet, type Sifted } from './sheet.ts';

function alphabeticalRanks(labels: readonly string[]): Int32Array {
  const ranks = new Int32Array(labels.length);
  [...labels.keys()].sort((a, b) => compareLabels(labels[a], labels[b])).forEach((code, rank) => (ranks[code] = rank));
  return ranks;
}

let sorted: { sheet: Sheet; key: string; order: Int32Array } | undefined;

/** Of all designs. Those without a value go last either way, and ties keep the file's order. */
function orderBy(sheet: Sheet, sort: NonNullable<ListRequest['sort']>): Int32Array {
  const key = JSON.stringify(sort);
  if (sorted?.sheet === sheet && sorted.key === key) return sorted.order;
  const { column, values } = sheet.columns[sort.column];
  const ranks = column.labels && column.labels.length > SORTED_LABELS ? alphabeticalRanks(column.labels) : undefined;
  const sign = sort.descending ? -1 : 1;
  const keys = values.map((value) => (Number.isNaN(value) ? Number.MAX_VALUE : sign * (ranks?.[value] ?? value)));
  sorted = { sheet, key, order: lexicographicOrder({ data: keys, dimension: 1 }) };
  return sorted.order;
}

export function listOf(sheet: Sheet, request: ListRequest): { total: number; designs: Design[] } {
  const { limits, dominated, sort, start, count } = request;
  const sifted = sheet.sift(limits);
  const { standings } = sifted;
  const least = dominated ? DOMINATED : FRONT;
  // A starred design may be suggested although it is dominated.
  const wanted = new Set(sheet.indicesOf(request.first).filter((index) => standings[index] !== OUTSIDE));
  const first = sort ? new Set<number>() : wanted;
  const extras = [...wanted].filter((index) => standings[index] < least);
  const groups = sort
    ? [orderBy(sheet, sort)]
    : [standingAtLeast(standings, FRONT), standingAtLeast(standings, least, TIED)];
  const shown = [...first];
  for (const group of groups) {
    for (let i = 0; i < group.length && shown.length < start + count; i++) {
      const index = group[i];
      if ((standings[index] >= least || wanted.has(index)) && !first.has(index)) shown.push(index);
    }
  }
  const designs = shown.slice(start, start + count).map((index) => sheet.design(index, sifted));
  return { total: standingAtLeast(standings, least).length + extras.length, designs };
}

export function designsOf(sheet: Sheet, { limits, ids }: Limited & { ids: number[] }): Design[] {
  const sifted = sheet.sift(limits);
  return sheet.indicesOf(ids).map((index) => sheet.design(index, sifted));
}

const NAMED_RIVALS = 3;

function judge(sheet: Sheet, index: number, sifted: Sifted): Judged {
  const { data, dimension } = sheet.points;
  const { standings } = sifted;
  const rivals: { other: number; gain: number }[] = [];
  let [inside, outside] = [0, 0];
  for (let other = 0; other < standings.length && sheet.whole.standings[index] < TIED; other++) {
    if (!dominates(data, other * dimension, data, index * dimension, dimension)) continue;
    if (standings[other] === OUTSIDE) outside++;
    else inside++;
    if (standings[other] !== FRONT) continue;
    const gains = sheet.outline.columns
      .slice(0, dimension)
      .map(({ low, high }, m) => (data[index * dimension + m] - data[other * dimension + m]) / (high - low) || 0);
    rivals.push({ other, gain: gains.reduce((sum, gain) => sum + gain) });
  }
  const best = rivals.sort((a, b) => b.gain - a.gain).slice(0, NAMED_RIVALS);
  const by = best.map(({ other }) => sheet.design(other, sifted));
  return { ...sheet.design(index, sifted), beaten: { inside, outside, by } };
}

/** `loss` is that of the ones that pass, against all that pass. */
export function verdictOn(
  sheet: Sheet,
  { limits, ids }: Limited & { ids: number[] },
): { designs: Judged[]; loss?: string } {
  const sifted = sheet.sift(limits);
  const indices = sheet.indicesOf(ids);
  const designs = indices.map((index) => judge(sheet, index, sifted));
  const passing = indices.filter((index) => sifted.standings[index] !== OUTSIDE);
  if (passing.length === 0) return { designs };
  const loss = lossOnScale(gather(sheet.points, passing), gather(sheet.points, sifted.front));
  const names = sheet.dataset.columns.objectives;
  return { designs, loss: lossSentence(loss, { size: passing.length, among: sifted.front.length, names }) };
}
