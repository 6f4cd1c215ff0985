/** What a run's worker does next. It does one thing at a time, so nothing queues up behind a slow page. */
import type { Life } from './machine.ts';

/** A question of the screen that has no whole answer yet. */
export interface Unanswered {
  name: string;
  /** The others give way to it while the user scrubs or drags. */
  leads: boolean;
  /** It has had a first instalment of its answer. */
  begun: boolean;
  /** The least time between two askings while the run plays. */
  intervalMs: number;
  /** How long ago it was last asked, and how long that took. */
  ageMs: number;
  tookMs: number;
}

export interface Pace {
  /** How much longer than the search the questions have had the worker. */
  owedMs: number;
  /** How long ago the leading question changed. */
  quietMs: number;
}

export type Task = { kind: 'search' | 'store' | 'measure' | 'wait' } | { kind: 'answer'; name: string };

/** While the run plays, a question rests this many times as long as it took. */
const REST_FACTOR = 3;
/** A question that takes longer than this waits until the user has been still for a moment. */
const SLOW_MS = 50;
const QUIET_MS = 250;

/** Undefined once there is nothing to do until something happens. */
export function nextTask(life: Life, unanswered: readonly Unanswered[], { owedMs, quietMs }: Pace): Task | undefined {
  const { stage, motion } = life;
  if (motion === 'asleep') return undefined;
  const playing = motion === 'playing';
  const cancelled = motion === 'cancelled';
  if (stage === 'storing' && !cancelled) return { kind: 'store' };

  const open = unanswered.filter(({ begun }) => !(cancelled && begun));
  const isDue = ({ leads, intervalMs, ageMs, tookMs }: Unanswered): boolean =>
    playing
      ? ageMs >= Math.max(intervalMs, (1 + REST_FACTOR) * tookMs)
      : cancelled || leads || tookMs <= SLOW_MS || quietMs >= QUIET_MS;
  const question = open
    .filter(isDue)
    .sort((a, b) => Number(b.leads) - Number(a.leads) || Number(a.begun) - Number(b.begun) || b.ageMs - a.ageMs)
    .at(0);

  const behind = life.wanted >= life.latest + 1;
  if (behind && (!playing || owedMs > 0 || !question)) return { kind: 'search' };
  if (question) return { kind: 'answer', name: question.name };
  if (playing || open.length > 0) return { kind: 'wait' };
  return stage === 'measuring' && !cancelled ? { kind: 'measure' } : undefined;
}
