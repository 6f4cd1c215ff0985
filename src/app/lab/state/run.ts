/** The run on screen. */
import { create } from 'zustand';
import { Interrupted } from '../../../workers/connection.ts';
import { RunClient, type Recipe } from '../../../workers/lab/client.ts';
import type { DataInput } from '../../../workers/lab/files/file-protocol.ts';
import type { Lens, OpenedRun } from '../../../workers/lab/protocol.ts';
import { sameJson } from '../../forms/values.ts';
import { clearComplaints, complain, messageOf } from '../../ui/notices.ts';
import { lensOf, type Draft } from './draft.ts';
import { useSetup } from './setup.ts';
import { setView, useView } from './view.ts';

export interface Run {
  id: string;
  client: RunClient;
  info: OpenedRun;
  /** The set-up that it was started from. */
  draft: Draft;
  data?: DataInput;
  /** The last generation that it can reach. */
  end: number;
  /** Settles once it is on the shelf. Its worker lives until then, even if another run takes the screen. */
  keeping?: Promise<void>;
}

export type Speed = 'slow' | 'normal' | 'fast' | 'max';

export interface RunState {
  run?: Run;
  /** Follows the form for as long as that has the run's problem. */
  lens: Lens;
  /** The generation shown, and the last one computed. */
  generation: number;
  latest: number;
  playing: boolean;
  /** "measuring" lies between the last generation and its results. */
  stage: 'searching' | 'cancelled' | 'measuring' | 'finished';
  /** Its worker was stopped, and nothing starts another until the user does something. */
  asleep: boolean;
  /** What is being done to get the next run, while the current one stays. */
  loading?: { text: string; fraction?: number };
  speed: Speed;
}

const NO_RUN = {
  run: undefined,
  lens: {},
  generation: 0,
  latest: 0,
  playing: false,
  stage: 'searching',
  asleep: false,
} as const;

export const useRun = create<RunState>(() => ({ ...NO_RUN, speed: 'normal' }));

export const isCurrent = (run: Run): boolean => useRun.getState().run === run;

export function reportFailure(what: string, error: unknown): void {
  if (!(error instanceof Interrupted)) complain(`${what}: ${messageOf(error)}`);
}

let arriving: RunClient | undefined;

export function abandonLoading(): void {
  arriving?.dispose();
  arriving = undefined;
  useRun.setState({ loading: undefined });
}

/** Loads a run into a worker of its own. The current run is not touched, so a failure costs the user nothing. */
export async function loadRun(text: string, recipe: Recipe): Promise<Pick<Run, 'client' | 'info'>> {
  abandonLoading();
  const client = new RunClient(recipe, (cause) => {
    if (useRun.getState().run?.client !== client)
      return complain(`The worker stopped before the run was ready: ${cause}.`);
    useRun.setState({ playing: false, asleep: true });
    complain(`The run's worker stopped: ${cause}. Nothing is lost: the run is rebuilt as soon as you go on.`);
  });
  arriving = client;
  useRun.setState({ loading: { text } });
  try {
    return { client, info: await client.load() };
  } catch (error) {
    client.dispose();
    throw error;
  } finally {
    if (arriving === client) {
      arriving = undefined;
      useRun.setState({ loading: undefined });
    }
  }
}

function retire(): void {
  const { run } = useRun.getState();
  if (run?.keeping) void run.keeping.then(() => run.client.dispose());
  else run?.client.dispose();
}

export function clearRun(): void {
  abandonLoading();
  retire();
  useRun.setState(NO_RUN);
  setView({ selectedRow: undefined });
}

export function showRun(run: Run, state: Partial<RunState> = {}): void {
  retire();
  clearComplaints();
  setView({ selectedRow: undefined });
  useRun.setState({ ...NO_RUN, run, lens: lensOf(run.draft), ...state });
  followSetup();
}

/** Whether the form's reference point, final sets and indicators apply to `run`. */
export function isAboutRun(run: Run, { draft, data }: { draft: Draft; data?: DataInput }): boolean {
  return sameJson([draft.problem, data], [run.draft.problem, run.data]);
}

function followSetup(): void {
  const setup = useSetup.getState();
  const { run, lens } = useRun.getState();
  const wanted = lensOf(setup.draft);
  if (run && isAboutRun(run, setup) && !sameJson(wanted, lens)) useRun.setState({ lens: wanted, asleep: false });
}

useSetup.subscribe(followSetup);

/** The parts of the view that only the worker can answer, so that changing one wakes it. */
const ASKING = [
  'arrangement',
  'markLost',
  'source',
  'selectedRow',
  'tab',
  'estimateChart',
  'indicator',
  'listed',
] as const;

useView.subscribe((view, before) => {
  if (ASKING.some((part) => view[part] !== before[part])) useRun.setState({ asleep: false });
});

export const newRunId = (): string => `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
