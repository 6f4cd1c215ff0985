/** How a component asks about the table. All questions go together, so the views never show different limits. */
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Views } from '../../../workers/explore/table-worker.ts';
import { reportFailure } from '../../ui/failures.ts';
import { showIfSlow } from '../../work/jobs.ts';
import { useChoices } from './choice.ts';
import { useTable, type Table } from './table.ts';

type RequestOf<Name extends keyof Views> = Parameters<Views[Name]>[0];

export interface Reply<Name extends keyof Views> {
  request: RequestOf<Name>;
  answer: ReturnType<Views[Name]>;
}

interface Question {
  view: keyof Views;
  /** The request as JSON. */
  text: string;
}

/** By the name of the part that asked. */
const useReplies = create<Record<string, { request: unknown; answer: unknown } | undefined>>(() => ({}));
const posed = new Map<string, string>();
const waiting = new Map<string, Question>();
let pumping = false;

/** Whether the views are behind the controls. */
export const useBehind = create<boolean>(() => false);

export function forgetAnswers(): void {
  posed.clear();
  waiting.clear();
  useReplies.setState({}, true);
}

async function ask(table: Table, questions: [string, Question][], signal: AbortSignal): Promise<void> {
  try {
    const replies = await table.client.insist(
      (remote) =>
        Promise.all(
          questions.map(async ([part, { view, text }]) => {
            const request: unknown = JSON.parse(text);
            return [part, { request, answer: await (remote[view] as (request: unknown) => unknown)(request) }] as const;
          }),
        ),
      () => !signal.aborted && useTable.getState().table === table,
    );
    if (useTable.getState().table === table) useReplies.setState(Object.fromEntries(replies));
  } catch (error) {
    if (useTable.getState().table !== table) return;
    for (const [part] of questions) posed.delete(part);
    reportFailure('The views could not be brought up to date', error);
  }
}

/** Cancel goes back to the limits that the views still show. */
function cancel({ client }: Table, life: AbortController): void {
  life.abort();
  waiting.clear();
  posed.clear();
  client.interrupt();
  const shown = useReplies.getState().overview?.request as RequestOf<'overview'> | undefined;
  if (shown) useChoices.setState({ limits: shown.limits, settled: shown.limits });
}

async function pump(): Promise<void> {
  pumping = true;
  // The other components of this render pose theirs first.
  await Promise.resolve();
  useBehind.setState(true, true);
  for (let table; waiting.size > 0 && (table = useTable.getState().table);) {
    const [asked, questions, life] = [table, [...waiting], new AbortController()];
    waiting.clear();
    await showIfSlow(
      'explore-views',
      { text: 'Applying the limits', cancel: () => cancel(asked, life) },
      ask(asked, questions, life.signal),
    );
  }
  pumping = false;
  useBehind.setState(false, true);
}

/** The latest reply, which may be to an earlier request. Parts that share a name must ask the same. */
export function useAnswer<Name extends keyof Views>(
  part: string,
  view: Name,
  request: RequestOf<Name> | undefined,
): Reply<Name> | undefined {
  const text = JSON.stringify(request) as string | undefined;
  useEffect(() => {
    if (text === undefined || posed.get(part) === text) return;
    posed.set(part, text);
    waiting.set(part, { view, text });
    if (!pumping) void pump();
  }, [part, view, text]);
  return useReplies((replies) => (text === undefined ? undefined : (replies[part] as Reply<Name> | undefined)));
}
