import type { Level } from '../factors.ts';
import type { PublishedFigure } from '../spec.ts';

type Where = Record<string, string>;

/** Gives the function that finds the figures whose labels all hold at a place, without a scan for each table cell. */
export function indexFigures(
  figures: readonly PublishedFigure[],
  problems: readonly Level[],
): (place: Where) => PublishedFigure[] {
  const labels = new Map(problems.map(({ plain, label }) => [plain ?? label, label]));
  const keySets = new Map<string, string[]>();
  const index = new Map<string, PublishedFigure[]>();
  const nameOf = (keys: string[], where: Where): string => JSON.stringify(keys.map((key) => [key, where[key]]));
  for (const figure of figures) {
    const keys = Object.keys(figure.where).sort();
    keySets.set(JSON.stringify(keys), keys);
    const name = nameOf(keys, { ...figure.where, problem: labels.get(figure.where.problem) ?? figure.where.problem });
    index.set(name, [...(index.get(name) ?? []), figure]);
  }
  return (place) => [...keySets.values()].flatMap((keys) => index.get(nameOf(keys, place)) ?? []);
}
