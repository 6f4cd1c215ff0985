import { describeCompleteness } from '../../../engine/explain/completeness.ts';
import { findingsOf } from '../../../engine/explain/findings.ts';
import { indicatorLabels } from '../../../engine/explain/labels.ts';
import { hasAllObjectives } from '../../../engine/run/recording.ts';
import type { Comparison, Standing } from './results-protocol.ts';
import { shownSets, type Scene, type ShownSet } from './sets.ts';

function standingOf({ analysis, spec, generation }: Scene, { name, rows, selectionSeconds }: ShownSet): Standing {
  const { recording } = analysis;
  const scores = spec.indicators.map((indicator) =>
    name.kind === 'subset'
      ? analysis.measure({ indicator }, rows, generation)
      : analysis.score({ indicator }, name.set, generation),
  );
  const dominated = hasAllObjectives(recording) ? analysis.dominatedAmong(rows, generation).length : null;
  const common = { ...name, size: rows.length, scores, dominated };
  if (name.kind === 'population') return { ...common, seconds: { optimizer: recording.optimizerSeconds } };
  if (name.kind === 'subset') return { ...common, seconds: { selection: selectionSeconds } };
  const { statuses, peakSize, seconds } = recording.archives[name.set - 1];
  const past = statuses.values.slice(0, generation);
  const peakSoFar = past.reduce((peak, { sizeBefore }) => Math.max(peak, sizeBefore), 0);
  const peak = statuses.first > 1 ? peakSize : peakSoFar;
  const numbers = recording.objectives.dimension + recording.variables.dimension;
  return { ...common, seconds, peakSize: peak, peakBytes: peak * numbers * Float64Array.BYTES_PER_ELEMENT };
}

export function comparisonOf(scene: Scene): Comparison {
  const { analysis, spec, generation } = scene;
  const { plan, archives, withheld } = analysis.recording;
  const labels = indicatorLabels(spec.indicators);
  return {
    generation,
    indicators: spec.indicators.map(({ id }, i) => ({ id, label: labels[i] })),
    standings: shownSets(scene).map((shown) => standingOf(scene, shown)),
    scale: analysis.yardstick?.scale,
    withheld,
    completeness: archives.flatMap(({ statuses }, i) => {
      const text = describeCompleteness(statuses, generation, plan.subject.columns.objectives);
      return text ? [{ set: i + 1, text }] : [];
    }),
    findings: generation === plan.source.generations ? findingsOf(analysis, generation) : [],
  };
}
