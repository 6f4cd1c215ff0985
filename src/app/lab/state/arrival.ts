/** Getting the next run ready. The run on screen is not touched, so a failure or a Cancel costs the user nothing. */
import { Interrupted } from '../../../workers/connection.ts';
import { RunClient, type Recipe } from '../../../workers/lab/client.ts';
import type { OpenedRun } from '../../../workers/lab/protocol.ts';
import { reportFailure } from '../../ui/failures.ts';
import { setJob, useJobs, type Job } from '../../work/jobs.ts';

export interface Loaded {
  client: RunClient;
  info: OpenedRun;
}

export interface Arrival {
  /** Gives what `step` gives, unless the arrival has been cancelled or overtaken by then. */
  after<T>(step: Promise<T>): Promise<T>;
  /** Loads a run into a worker of its own. */
  load(recipe: Recipe): Promise<Loaded>;
  report(text: string, fraction: number): void;
}

const JOB = 'arrival';
let current: AbortController | undefined;

export const useArrival = (): Job | undefined => useJobs((jobs) => jobs[JOB]);

export const isArriving = (): boolean => current !== undefined;

export function abandonArrival(): void {
  current?.abort();
  current = undefined;
  setJob(JOB);
}

/** Only one run is on its way at a time: the one asked for last. `failure` begins the message if it fails. */
export async function arrive(text: string, failure: string, steps: (arrival: Arrival) => Promise<void>): Promise<void> {
  abandonArrival();
  const own = (current = new AbortController());
  const report = (said: string, fraction?: number): void => {
    if (current === own) setJob(JOB, { text: said, fraction, home: 'lab', cancel: abandonArrival });
  };
  const after = async <T>(step: Promise<T>): Promise<T> => {
    const value = await step;
    if (own.signal.aborted) throw new Interrupted();
    return value;
  };
  const load = async (recipe: Recipe): Promise<Loaded> => {
    const client = new RunClient(recipe);
    const end = (): void => client.interrupt();
    own.signal.addEventListener('abort', end);
    try {
      return { client, info: await after(client.load()) };
    } catch (error) {
      end();
      throw error;
    } finally {
      own.signal.removeEventListener('abort', end);
    }
  };
  report(text);
  try {
    await steps({ after, load, report });
  } catch (error) {
    if (!own.signal.aborted) reportFailure(failure, error);
  } finally {
    if (current === own) abandonArrival();
  }
}
