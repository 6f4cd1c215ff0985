import type { Points } from '../src/index.ts';

/** Rows, one value, or objective vectors end to end. */
export type Answer = number[];

/** Does whatever is not to be timed, and gives the call that is. */
export type Task = (inputs: Points[]) => () => Answer;

/** Another program on the same inputs, or the plain definition in TypeScript. */
export type Peer =
  { name: 'moocore' | 'pymoo' | 'pagmo'; arguments: (string | number)[] } | { name: 'plain loop'; task: Task };

export interface Job {
  /** Starts with the group, as in `filter/sphere-3`. */
  name: string;
  /** Made once, in another process than the one that is timed. */
  inputs?: () => Points[];
  task: Task;
  peer?: Peer;
  /** Says what is wrong with our answer, if anything. The peer's is there if the peer was measured. */
  check: (ours: Answer, theirs: Answer | undefined, inputs: Points[]) => string | undefined;
  /** The least acceptable ratio, their time ÷ ours. */
  ratio?: number;
  /** The most acceptable CPU seconds. */
  seconds?: number;
}

/** The CPU seconds of each call in one fresh process, and the last call's answer. */
export interface Calls {
  seconds: number[];
  answer: Answer;
}

export interface Outcome {
  job: Job;
  ours: Calls;
  theirs?: Calls;
}

export interface Group {
  name: string;
  /** Runs only when asked for by name. */
  slow?: boolean;
  jobs: Job[];
  /** Lines on targets that span several jobs. */
  summarize?: (outcomes: Outcome[]) => string[];
}

/** Both sides repeat a call until they have made this many or spent this long. */
export const REPEATS = { calls: 31, seconds: 2 };

/** The whole process counts, with the threads on which V8 compiles and collects garbage. */
export function cpuSeconds(action: () => unknown): number {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The median of the later half of the calls. A call too long to repeat stands for itself. */
export function warmSeconds({ seconds }: Calls): number {
  const later = seconds.slice(seconds.length >> 1).sort((a, b) => a - b);
  return later[later.length >> 1];
}

export const ratiosOf = (ours: Calls, theirs: Calls): { warm: number; first: number } => ({
  warm: warmSeconds(theirs) / warmSeconds(ours),
  first: theirs.seconds[0] / ours.seconds[0],
});

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const sameRows: Job['check'] = (ours, theirs = ours) =>
  ours.length === theirs.length && ours.every((row, i) => row === theirs[i])
    ? undefined
    : `our ${ours.length} rows are not the peer's ${theirs.length}`;

export const sameValue: Job['check'] = ([ours], [theirs] = [ours]) =>
  Math.abs(ours - theirs) <= 1e-9 * theirs ? undefined : `we give ${ours}, the peer ${theirs}`;
