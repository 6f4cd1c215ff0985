/** The final sets of kept runs, which only their files hold. Each is read once, by a worker that lives no longer. */
import { create } from 'zustand';
import { connectLab } from '../../workers/lab/client.ts';
import type { RunFronts } from '../../workers/lab/files/fronts.ts';
import { explain } from '../ui/failures.ts';
import { asJob } from '../work/jobs.ts';
import { contentOf, type ShelvedRun } from '../storage/shelf.ts';

/** With neither, it is being read. */
export interface Reading {
  fronts?: RunFronts;
  failure?: string;
}

/** A run's file is written again once its curves are measured. */
export const keyOf = ({ id, bytes }: ShelvedRun): string => `${id} ${bytes}`;

export const useReadings = create<Record<string, Reading | undefined>>(() => ({}));

const waiting: ShelvedRun[] = [];

async function readAll(signal: AbortSignal): Promise<void> {
  const connection = connectLab(() => {});
  signal.addEventListener('abort', () => connection.close());
  let crash: unknown;
  for (; waiting.length > 0; waiting.shift()) {
    const [run] = waiting;
    try {
      const content = await contentOf(run);
      useReadings.setState({ [keyOf(run)]: { fronts: await connection.call((lab) => lab.fronts(content)) } });
    } catch (error) {
      // Only the first call after a crash knows its cause.
      if (connection.closed) crash ??= error;
      useReadings.setState({
        [keyOf(run)]: { failure: signal.aborted ? 'it was cancelled.' : explain(crash ?? error) },
      });
    }
  }
  connection.close();
}

export function readFrontsOf(run: ShelvedRun): void {
  useReadings.setState({ [keyOf(run)]: {} });
  if (waiting.push(run) === 1) void asJob('Reading the fronts', readAll);
}
