/** What a worker that holds a run can answer. The worker loads it with its first run. */
import { transfer } from 'comlink';
import type { Dataset } from '../../../engine/run/dataset.ts';
import type { Frame, FrameRequest } from '../views/frame-protocol.ts';
import { frameOf } from '../views/frame.ts';
import { SolutionsTable } from '../views/solutions.ts';
import { Session } from './session.ts';

export { comparisonOf } from '../views/comparison.ts';
export { enoughOf } from '../views/enough.ts';
export { storyOf } from '../views/story.ts';
export { suggestPoint } from './suggest.ts';

export const solutions = new SolutionsTable();

export const startSession = (spec: unknown, dataset?: Dataset): Session => Session.start(spec, dataset);

export function transferredFrame(session: Session, request: FrameRequest): Frame {
  const frame = frameOf(session.scene(request), request);
  return transfer(
    frame,
    frame.layers.flatMap(({ rows, values }) => [rows.buffer, values.buffer]),
  );
}
