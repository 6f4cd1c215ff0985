import type { Story } from '../../../workers/lab/views/results-protocol.ts';
import { useRunQuery, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useView } from '../state/view.ts';

const STORIES: Query<number, Story> = {
  name: 'story',
  card: 'results',
  ask: (lab, row) => lab.story(row),
  intervalMs: 400,
};

/** The story of the selected row, kept up to date as the run goes on. */
export function useStory(): Story | undefined {
  const row = useView((view) => view.selectedRow);
  const latest = useRun((state) => (row === undefined ? 0 : state.latest));
  const story = useRunQuery(STORIES, row, latest);
  return row === undefined ? undefined : story;
}
