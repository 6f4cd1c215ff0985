/** Which values go where: a view with its defaults filled in and its names looked up. */
import { InputError, within } from '../../messages/errors.ts';
import { findFactor, findLevels, type Factor } from '../factors.ts';
import type { Metric } from '../metrics.ts';
import type { View } from '../spec.ts';

/** The part of a plan that a layout depends on. */
interface Dimensions {
  factors: Factor[];
  metrics: Metric[];
}

/** Factors and levels are positions in the plan's. */
export interface Layout {
  title?: string;
  compare: number;
  split: number[];
  /** The levels shown, for each factor. */
  kept: number[][];
  baseline: number;
}

export const [GROUP, PROBLEM, ALGORITHM] = [0, 1, 2];
export const setFactor = ({ factors }: Dimensions): number => factors.length - 2;
export const metricFactor = ({ factors }: Dimensions): number => factors.length - 1;

/** Several archives on one stream are the point of a study; failing that, whatever varies. */
function defaultCompare(plan: Dimensions, kept: number[][]): number {
  const set = setFactor(plan);
  const grid = [...plan.factors.keys()].slice(ALGORITHM, set);
  const order = kept[set].length > 2 ? [set] : [ALGORITHM, set, ...grid, metricFactor(plan)];
  return order.find((factor) => kept[factor].length > 1) ?? set;
}

export function layoutOf(plan: Dimensions, view: View): Layout {
  const { factors, metrics } = plan;
  const factorAt = (key: string, name: string): number => within([key], () => findFactor(factors, name));
  const kept = factors.map(({ levels }) => [...levels.keys()]);
  kept[metricFactor(plan)] = [...metrics.keys()].filter((i) => metrics[i].indicator !== undefined);
  for (const [name, names] of Object.entries(view.only ?? {})) {
    const factor = factorAt('only', name);
    if (names.length > 0) kept[factor] = within(['only'], () => findLevels(factors[factor], names));
  }

  const compare = view.compare === undefined ? defaultCompare(plan, kept) : factorAt('compare', view.compare);
  if (compare === GROUP) throw new InputError('cannot be the group, since groups share no problem', ['compare']);
  const split = view.split?.map((name) => factorAt('split', name)) ?? [GROUP, setFactor(plan), metricFactor(plan)];
  const shown = { ...factors[compare], levels: kept[compare].map((level) => factors[compare].levels[level]) };
  const { baseline } = view;
  const [column] = baseline === undefined ? [0] : within(['baseline'], () => findLevels(shown, [baseline]));
  return {
    title: view.title,
    compare,
    split: [...new Set(split)].filter((factor) => factor !== compare),
    kept,
    baseline: kept[compare][column],
  };
}
