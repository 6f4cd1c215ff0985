/** Quality, time and memory against archive size, for a study that varies the size or lists several. */
import { POPULATION } from '../../run/recording.ts';
import { levelsOf } from '../factors.ts';
import type { Metric } from '../metrics.ts';
import type { StudyPlan } from '../plan.ts';
import { ALGORITHM, PROBLEM, setFactor } from './layout.ts';
import type { SizeChart } from './model.ts';
import type { Remarks } from './remarks.ts';
import type { Samples } from './samples.ts';

const CHARTED = ['peak-size', 'memory'];
const SIZE_PATH = /^archivers(\[.*\])?\.size$/;

interface Point {
  size: number;
  cell: number;
  set: number;
}

/** For each set, the name of its line: sets whose archivers differ in nothing but the size share one. */
function lineNames({ spec, sets }: StudyPlan): string[] {
  const keys = spec.archivers.map((archiver) => JSON.stringify({ ...archiver, size: undefined, label: undefined }));
  const distinct = [...new Set(keys)];
  if (distinct.length === keys.length) return sets.map(({ label }) => label);
  const names = levelsOf(
    'archivers',
    distinct.map((key) => JSON.parse(key) as { id: string }),
  );
  const methods = levelsOf('selections', spec.selections);
  return sets.map(({ label, archive, selection }) => {
    if (archive === POPULATION) return label;
    const name = names[distinct.indexOf(keys[archive - 1])].label;
    return selection === undefined ? name : `${name} → ${methods[selection].label}`;
  });
}

/** The points of each line of each subject. */
function linesOf(plan: StudyPlan): Map<string, Map<string, Point[]>> {
  const names = lineNames(plan);
  const naming = [...plan.factors.keys()]
    .slice(PROBLEM, setFactor(plan))
    .filter((f) => !SIZE_PATH.test(plan.factors[f].key));
  const subjects = new Map<string, Map<string, Point[]>>();
  plan.cells.forEach(({ levels, spec }, cell) => {
    const parts = naming.map((factor) => {
      const { label, levels: all } = plan.factors[factor];
      return (factor > ALGORITHM ? `${label} = ` : '') + all[levels[factor]].label;
    });
    const subject = parts.join(', ');
    const lines = subjects.get(subject) ?? new Map<string, Point[]>();
    subjects.set(subject, lines);
    plan.sets.forEach(({ archive }, set) => {
      const size = spec.archivers[archive - 1]?.size;
      const points = lines.get(names[set]) ?? [];
      if (typeof size !== 'number' || points.some((point) => point.size === size)) return;
      lines.set(
        names[set],
        [...points, { size, cell, set }].sort((a, b) => a.size - b.size),
      );
    });
  });
  return subjects;
}

export function sizeChartsOf(samples: Samples, remarks: Remarks): SizeChart[] {
  const { plan } = samples;
  const isCharted = ({ id, indicator, timed }: Metric): boolean =>
    indicator !== undefined || !!timed || CHARTED.includes(id);
  const population = plan.sets.findIndex(({ archive }) => archive === POPULATION);
  return [...linesOf(plan)].flatMap(([subject, lines]) => {
    if (![...lines.values()].some((points) => points.length > 1)) return [];
    return plan.metrics.filter(isCharted).flatMap((metric) => {
      const series = [...lines].map(([label, points]) => ({
        label,
        set: points[0]?.set,
        curve: {
          x: points.map(({ size }) => size),
          points: points.map(({ cell, set }) => samples.summaryOf(cell, set, metric)),
        },
      }));
      const drawn = series.filter(({ curve }) => curve.points.some(Boolean));
      if (drawn.length === 0) return [];
      // Archivers do not steer the search, so every size has the same population.
      const cells = population >= 0 ? [...lines.values()].flat().map(({ cell }) => cell) : [];
      const fullest = cells.sort((a, b) => samples.doneOf(b).length - samples.doneOf(a).length).at(0);
      const level = fullest === undefined ? null : samples.summaryOf(fullest, population, metric);
      const origins = [...lines.values()].flat().map((point) => ({ ...point, indicator: metric.indicator }));
      return [{ subject, metric, series: drawn, population: level ?? undefined, settings: remarks.on(origins) }];
    });
  });
}
