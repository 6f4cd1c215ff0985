/** Which two columns the attainment tab shows. */
import type { Factor } from '../../../../engine/study/factors.ts';
import { isLog } from '../../../../engine/study/logs/repeats.ts';
import type { ResultsProps } from '../../results/parts.tsx';

/** By label, as it is kept over a reload. A name that the study lacks counts as none. */
export interface Wish {
  levels?: Record<string, string>;
  compare?: string;
  against?: string;
}

export interface Chosen {
  /** From the problem to the set, each with the levels that can be chosen. */
  factors: (Factor & { offered: number[] })[];
  /** The position of the factor in which the two differ; -1 if there is only one column. */
  compare: number;
  /** One or two, each with a level for each factor. */
  places: number[][];
}

export function wishOf(text = ''): Wish {
  try {
    return Object(JSON.parse(text)) as Wish;
  } catch {
    return {};
  }
}

export function choose({ study, report }: ResultsProps, wish: Wish): Chosen {
  const { planar, sets, spec } = study.outline;
  const find = ({ levels }: Factor, offered: number[], label: unknown): number | undefined =>
    offered.find((level) => levels[level].label === label);
  const problem = find(report.factors[1], planar, wish.levels?.problem) ?? planar[0];
  const factors = report.factors.slice(1, -1).map((factor) => {
    const all = factor.key === 'problem' ? planar : [...factor.levels.keys()];
    const absent = (level: number): boolean =>
      factor.key === 'set' && isLog(spec.problems[problem]) && sets[level].archive === 0;
    return { ...factor, offered: all.some((level) => !absent(level)) ? all.filter((level) => !absent(level)) : all };
  });
  const usual = [report.tables[0]?.compare, 'set', ...factors.slice(1).map(({ key }) => key)];
  const [compare = -1] = [wish.compare, ...usual]
    .map((key) => factors.findIndex((factor) => factor.key === key && factor.offered.length > 1))
    .filter((position) => position >= 0);
  // Two archives say more than an archive beside the population.
  const first = factors.map((factor) => {
    const { key, offered } = factor;
    const archives = key === 'set' ? offered.filter((level) => sets[level].archive > 0) : [];
    return find(factor, offered, wish.levels?.[key]) ?? archives.at(0) ?? offered[0];
  });
  if (compare < 0) return { factors, compare, places: [first] };
  const others = factors[compare].offered.filter((level) => level !== first[compare]);
  const second =
    find(factors[compare], others, wish.against) ?? others.find((level) => level > first[compare]) ?? others[0];
  return { factors, compare, places: [first, first.with(compare, second)] };
}
