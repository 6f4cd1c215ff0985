/** Keeps the suggestion and its curve in step with the choices, in a worker that a newer choice may end. */
import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { Issue } from '../../../engine/messages/errors.ts';
import { Connection, Interrupted } from '../../../workers/connection.ts';
import type { AdviceApi } from '../../../workers/explore/advice-worker.ts';
import type { Advice, CurvePoint, Field } from '../../../workers/explore/advice.ts';
import { explain } from '../../ui/failures.ts';
import { sleep } from '../../ui/sleep.ts';
import { showIfSlow } from '../../work/jobs.ts';
import { pinnedOf, useChoices, type Choices } from './choice.ts';
import { useTable, type Table } from './table.ts';
import { useView } from './view.ts';

interface Advised {
  /** While `stage` is "suggesting", that of earlier choices. */
  advice?: Advice;
  issues: readonly Issue[];
  curve: CurvePoint[];
  stage: 'suggesting' | 'charting' | 'done';
  /** Why it ended early. */
  stopped?: string;
}

const NOTHING: Advised = { advice: undefined, issues: [], curve: [], stage: 'done', stopped: undefined };

export const useAdvice = create<Advised>(() => NOTHING);

/** A slider's next step may be on its way, and the worker about to come free. */
const PATIENCE_MS = 120;

let connection: Connection<AdviceApi> | undefined;
let life = new AbortController();
const keys: { advice?: string; curve?: string } = {};

async function call<T>({ signal }: AbortController, action: (api: Remote<AdviceApi>) => Promise<T>): Promise<T> {
  if (signal.aborted) throw new Interrupted();
  if (connection?.busy) connection.close();
  if (!connection || connection.closed) {
    const worker = new Worker(new URL('../../../workers/explore/advice-worker.ts', import.meta.url), {
      type: 'module',
    });
    connection = new Connection(worker, () => {});
    await connection.watched;
  }
  const answer = await connection.call(action);
  if (signal.aborted) throw new Interrupted();
  return answer;
}

async function chart(own: AbortController, field: Field, alpha: number): Promise<void> {
  await call(own, (api) => api.beginCurve(field, alpha));
  for (let curve: CurvePoint[] = []; ;) {
    const more = await call(own, (api) => api.continueCurve());
    if (more.length === 0) return;
    useAdvice.setState({ curve: (curve = [...curve, ...more]) });
  }
}

async function work(own: AbortController, table: Table, choices: Choices): Promise<void> {
  const { settled: limits, method } = choices;
  const pinned = pinnedOf(choices);
  await sleep(PATIENCE_MS);
  if (own.signal.aborted) return;
  const field = await table.client.insist(
    (remote) => remote.field({ limits, pinned }),
    () => !own.signal.aborted,
  );
  if (own.signal.aborted) return;
  if (!field) {
    keys.curve = undefined;
    return useAdvice.setState(NOTHING);
  }
  const { advice, issues } = method ? await call(own, (api) => api.advise(field, method)) : NOTHING;
  const alpha = advice ? Number(method?.alpha ?? 0) : 0;
  const curveKey = JSON.stringify([table.key, limits, pinned, alpha]);
  if (keys.curve === curveKey) return useAdvice.setState({ advice, issues, stage: 'done' });
  keys.curve = undefined;
  const isSeen = useView.getState().aside === 'enough';
  useAdvice.setState({ advice, issues, curve: [], stage: isSeen ? 'charting' : 'done' });
  if (!isSeen) return;
  await chart(own, field, alpha);
  keys.curve = curveKey;
  useAdvice.setState({ stage: 'done' });
}

function stop(why: string): void {
  life.abort();
  connection?.close();
  keys.curve = undefined;
  useAdvice.setState(({ stage }) => ({ ...(stage === 'suggesting' && NOTHING), stage: 'done', stopped: why }));
}

export function adviseAgain(): void {
  const { table } = useTable.getState();
  life.abort();
  const own = (life = new AbortController());
  if (!table) return;
  useAdvice.setState({ stage: 'suggesting', stopped: undefined });
  const working = work(own, table, useChoices.getState()).catch((error: unknown) => {
    if (!own.signal.aborted) stop(`It stopped: ${explain(error)}`);
  });
  const overtaken = new Promise((resolve) => own.signal.addEventListener('abort', resolve));
  const job = { text: 'Suggesting designs', cancel: () => stop('You cancelled it.') };
  void showIfSlow('explore-advice', job, Promise.race([working, overtaken]));
}

export function forgetAdvice(): void {
  life.abort();
  useAdvice.setState(NOTHING);
}

useChoices.subscribe((choices) => {
  const key = JSON.stringify([useTable.getState().table?.key, choices.settled, choices.method, pinnedOf(choices)]);
  if (key !== keys.advice) adviseAgain();
  keys.advice = key;
});

// The curve takes twenty suggestions, so it waits until it is looked at.
useView.subscribe(({ aside }, before) => {
  const isOwed = keys.curve === undefined && useAdvice.getState().stage === 'done';
  if (aside === 'enough' && before.aside !== aside && isOwed) adviseAgain();
});
