/** A finished run's result in a sentence or two. */
import { archivers } from '../archivers/registry.ts';
import { findDescriptor } from '../descriptors/descriptor.ts';
import { countDominated } from '../dominance/nondominated.ts';
import { indicators } from '../indicators/registry.ts';
import { formatCount, formatNumber, plural } from '../messages/text.ts';
import { countOf } from '../points/points.ts';
import type { Analysis } from '../run/analysis.ts';
import { feasibleOf, hasAllObjectives, membersOf, POPULATION, rowsBy, setsOf, unionOf } from '../run/recording.ts';
import { labelsOf } from './labels.ts';

function describeLoss(analysis: Analysis, generation: number): string[] {
  const { recording } = analysis;
  const population = membersOf(recording, POPULATION, generation);
  const feasible = feasibleOf(recording, unionOf([population]));
  if (!hasAllObjectives(recording) || feasible.rows.length === 0) return [];
  const lost = analysis.dominatedAmong(population, generation).length;
  const points = `the final population's ${plural(population.length, 'point')}`;
  if (lost === 0) return [`No evaluated solution dominates any of ${points}.`];
  const amongThemselves = countDominated(feasible.points, feasible.points) > 0;
  const by = amongThemselves ? 'other evaluated solutions' : 'points it discarded';
  return [`${formatCount(lost)} of ${points} ${lost === 1 ? 'is' : 'are'} dominated by ${by}.`];
}

function describeFile(analysis: Analysis, generation: number): string[] {
  const { recording } = analysis;
  if (!hasAllObjectives(recording)) return [];
  const count = countOf(analysis.bestKnownAt(generation));
  const rows = plural(rowsBy(recording, generation), 'row');
  return [`${formatCount(count)} of the file's ${rows} ${count === 1 ? 'is' : 'are'} non-dominated.`];
}

function describeBest(analysis: Analysis, generation: number): string[] {
  const { recording } = analysis;
  const { spec } = recording.plan;
  const indicator = spec.indicators.at(0);
  if (!indicator) return [];
  const { symbol, better } = findDescriptor(indicators, indicator.id);
  const labels = ['The population', ...labelsOf(archivers, spec.archivers)];
  const scored = setsOf(recording)
    .flatMap((set) => {
      const { value } = analysis.score({ indicator }, set, generation);
      return value === null ? [] : [{ set, value }];
    })
    .sort((a, b) => (better === 'higher' ? b.value - a.value : a.value - b.value));
  if (scored.length < 2 || scored[0].value === scored[1].value) return [];
  const [{ set, value }] = scored;
  const rival = scored.slice(1).find((other) => other.set === POPULATION) ?? scored[1];
  const size = plural(membersOf(recording, set, generation).length, 'point');
  const against = rival.set === POPULATION ? 'the population' : labels[rival.set];
  return [
    `${labels[set]} has the best ${symbol}: ${formatNumber(value)} with ${size}, against ${formatNumber(rival.value)} for ${against}.`,
  ];
}

export function findingsOf(analysis: Analysis, generation: number): string[] {
  const { recording } = analysis;
  const rows = rowsBy(recording, generation);
  const { infeasible, nonFinite } = recording.withheld;
  if (infeasible + nonFinite === rows)
    return [`None of the ${plural(rows, 'solution')} was feasible, so every archive is empty.`];
  const describeStream = recording.plan.spec.algorithm ? describeLoss : describeFile;
  return [...describeStream(analysis, generation), ...describeBest(analysis, generation)];
}
