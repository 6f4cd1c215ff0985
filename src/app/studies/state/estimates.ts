/** How long a study would take on this machine, from the beginnings of a few of its runs. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { Interrupted } from '../../../workers/connection.ts';
import { pluginSources } from '../../../workers/plugins/sources.ts';
import { StudyWorker } from '../../../workers/study/client.ts';
import type { Estimate } from '../../../workers/study/protocol.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { formatSeconds } from '../../ui/units.ts';
import { useElsewhere } from '../tabs/claims.ts';
import { logsOf } from './logs.ts';
import { useRunning } from './running.ts';

interface Request {
  /** Equal for specs that take equally long. */
  key: string;
  spec: unknown;
}

/** A form that is being typed in starts no probe. */
const SETTLE_MS = 400;
/** A probe that is stuck inside one generation is given up. */
const PATIENCE_MS = 60_000;

const worker = new StudyWorker((api) => api.loadPlugins(pluginSources()));
/** They are kept over a reload, but not for longer: the machine may be busier or idler another day. */
const useEstimates = create<Record<string, Estimate | undefined>>(() =>
  Object(readSetting('estimates', 'sessionStorage')),
);
useEstimates.subscribe((known) => {
  const measured = Object.entries(known).filter(([, estimate]) => estimate?.seconds !== undefined);
  writeSetting('estimates', Object.fromEntries(measured), 'sessionStorage');
});

let waiting: Request[] = [];
let underWay: Request | undefined;

async function work(): Promise<void> {
  if (underWay) return;
  while ((underWay = waiting.shift())) {
    const request = underWay;
    const settle = (estimate: Estimate = { probes: [] }): void => useEstimates.setState({ [request.key]: estimate });
    const timer = setTimeout(settle, PATIENCE_MS);
    await worker
      .call(async (api) => api.estimate(request.spec, await logsOf(request.spec)))
      .then(settle, (error: unknown) => (error instanceof Interrupted && !error.crashed) || settle());
    clearTimeout(timer);
  }
  worker.close();
}

/** The latest request goes before those that wait. Gives the function that withdraws the request. */
function ask(request: Request): () => void {
  const timer = setTimeout(() => {
    waiting = [request, ...waiting];
    void work();
  }, SETTLE_MS);
  return () => {
    clearTimeout(timer);
    waiting = waiting.filter((other) => other !== request);
    if (underWay === request) worker.close();
  };
}

export const roughly = (seconds: number): string => `about ${formatSeconds(Math.max(1, Math.round(seconds)))}`;

/** Nothing is measured while a study runs: each would spoil the other's clock readings. */
export function useEstimate({ key, spec }: Request, runs: number, left = runs): Partial<Estimate> & { text: string } {
  const estimate = useEstimates((known) => known[key]);
  const { study, workers } = useRunning();
  const busy = useElsewhere().length > 0 || study !== undefined;
  const wanted = !estimate && !busy && spec !== undefined && left > 0;
  useEffect(() => (wanted ? ask({ key, spec }) : undefined), [wanted, key, spec]);
  if (estimate?.seconds !== undefined)
    return { ...estimate, text: roughly((estimate.seconds * left) / runs / Math.max(1, Math.min(workers, left))) };
  return { text: estimate ? 'no estimate' : busy ? 'no estimate while a study runs' : 'estimating…' };
}
