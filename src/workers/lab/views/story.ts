import { fateInArchive, fateInPopulation } from '../../../engine/explain/story.ts';
import type { Analysis } from '../../../engine/run/analysis.ts';
import { birthOf, hasAllObjectives, latestGeneration, POPULATION, setsOf } from '../../../engine/run/recording.ts';
import { flipVector } from '../../../engine/run/signs.ts';
import type { Story } from './results-protocol.ts';
import { detailColumns } from './columns.ts';

/** All that is known of `row` so far, whatever generation the page shows. */
export function storyOf(analysis: Analysis, row: number): Story {
  const { recording } = analysis;
  const story: Story = {
    row,
    born: birthOf(recording, row),
    objectives: flipVector(recording.objectives.gather([row]).data, recording.plan.subject.columns.maximize),
    details: detailColumns(recording).map(({ name, valueOf }) => ({ name, value: valueOf(row) })),
    violation: recording.violation.value(row),
  };
  if (!hasAllObjectives(recording) || recording.plan.spec.history !== 'full') return story;
  const fates = setsOf(recording).map((set) => {
    const events = set === POPULATION ? undefined : recording.archives[set - 1].events;
    return { set, ...(events ? fateInArchive(recording, events, row) : fateInPopulation(recording, row)) };
  });
  return { ...story, fates, dominator: analysis.dominatorOf(row, latestGeneration(recording)) };
}
