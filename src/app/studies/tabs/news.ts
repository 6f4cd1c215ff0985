/** What the tabs of one browser tell each other about studies. */
import type { TaskResult } from '../../../engine/study/result.ts';
import { changesOf } from '../../storage/changes.ts';

/** Why a tab wants another to stop computing. */
export type Motive = 'stop' | 'move' | 'delete';

export type News = { id: string } & (
  | { kind: 'result'; result: TaskResult; ended: number }
  /** It has been started, imported or put back. */
  | { kind: 'kept' }
  | { kind: 'deleted' }
  | { kind: 'halt'; motive: Motive }
  /** A tab has begun or ceased to compute it. */
  | { kind: 'claim' }
);

export const news = changesOf<News>('studies');
