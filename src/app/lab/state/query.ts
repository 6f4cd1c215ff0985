/** Asks the run's worker for what a part of the screen shows. Only the newest question is ever waiting. */
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Lab } from '../../../workers/lab/client.ts';
import type { Viewpoint } from '../../../workers/lab/protocol.ts';
import { sleep } from '../../ui/sleep.ts';
import { reportFailure, useRun, type Run } from './run.ts';
import { arrangementOf, useView } from './view.ts';

export interface Query<Request, Answer> {
  /** What its answer is stored under. */
  name?: string;
  /** The card that shows its answer. */
  card?: 'space' | 'charts' | 'results';
  ask(lab: Lab, request: Request): Promise<Answer>;
  /** The least time between two questions while the run plays. */
  intervalMs: number;
  /** The query that the others give way to while the user scrubs or drags. */
  leads?: boolean;
  /** Whether to ask the same again, for an answer that comes in instalments. Nothing waits for such a query. */
  isPartial?(answer: Answer): boolean;
}

/** While the run plays, a query rests this many times as long as it took, so that the search keeps most of the worker. */
const REST_FACTOR = 3;

/** A query that takes longer than this waits until the leading one has had no new question for a moment. */
const SLOW_MS = 50;
const QUIET_MS = 250;
let ledAt = 0;

/** An answer that comes in instalments is shown at most this often. */
const INSTALMENT_MS = 1000;
/** At full speed the user wants the end, so the screen is updated this many times less often. */
const HASTE = 4;

const underWay = new Set<Promise<void>>();

/** Resolves once the screen has the answers to its newest questions. */
export async function allAnswered(): Promise<void> {
  do {
    await Promise.all(underWay);
    // React asks its next questions in an effect.
    await sleep(20);
  } while (underWay.size > 0);
}

/** A question that has been with the worker for this long is shown as work, which Cancel can stop. */
const OVERDUE_MS = 700;

export const useOverdue = create<{ questions: Promise<unknown>[] }>(() => ({ questions: [] }));

function watched<Answer>(question: Promise<Answer>): Promise<Answer> {
  const timer = setTimeout(
    () => useOverdue.setState(({ questions }) => ({ questions: [...questions, question] })),
    OVERDUE_MS,
  );
  return question.finally(() => {
    clearTimeout(timer);
    useOverdue.setState(({ questions }) => ({ questions: questions.filter((other) => other !== question) }));
  });
}

class Asker<Request, Answer> {
  private next?: { run: Run; request: Request };
  private busy = false;
  private lastMs = 0;
  private deliveredAt = -Infinity;

  constructor(
    private readonly query: Query<Request, Answer>,
    private readonly deliver: (answered: { run: Run; answer: Answer }) => void,
  ) {}

  want(next: { run: Run; request: Request } | undefined): void {
    this.next = next;
    if (this.query.leads && next) ledAt = performance.now();
    if (this.busy || !next) return;
    this.busy = true;
    const work = this.work();
    if (this.query.isPartial) return;
    underWay.add(work);
    void work.then(() => underWay.delete(work));
  }

  private givesWay(): boolean {
    const userIsMoving = !useRun.getState().playing && performance.now() - ledAt < QUIET_MS;
    return userIsMoving && !this.query.leads && this.lastMs > SLOW_MS;
  }

  private async work(): Promise<void> {
    for (let asked = this.next; asked && !useRun.getState().asleep; asked = this.next) {
      if (this.givesWay()) {
        await sleep(15);
        continue;
      }
      const { run, request } = asked;
      const start = performance.now();
      let partial = false;
      try {
        const answer = await watched(run.client.call((lab) => this.query.ask(lab, request)));
        partial = this.query.isPartial?.(answer) ?? false;
        const tooSoon = partial && this.next === asked && start - this.deliveredAt < INSTALMENT_MS;
        if (!tooSoon) {
          this.deliveredAt = start;
          this.deliver({ run, answer });
        }
      } catch (error) {
        reportFailure('Part of the screen could not be updated', error);
      }
      this.lastMs = performance.now() - start;
      const interval = this.query.intervalMs * (useRun.getState().speed === 'max' ? HASTE : 1);
      const until = start + Math.max(interval, (1 + REST_FACTOR) * this.lastMs);
      const rests = (): boolean =>
        useRun.getState().playing && useRun.getState().run === run && performance.now() < until;
      while (rests()) await sleep(15);
      if (this.next === asked && !partial) break;
    }
    this.busy = false;
  }
}

/**
 * The latest answer about the run on screen, which may lag behind `request`; undefined until the first.
 * `version` asks again when something changes that the request does not name.
 */
export function useRunQuery<Request, Answer>(
  query: Query<Request, Answer>,
  request: Request | undefined,
  version?: number,
): Answer | undefined {
  const { run, active, complete } = useRun(
    useShallow(({ run, asleep, latest }) => ({ run, active: !asleep && latest > 0, complete: latest === run?.end })),
  );
  const [answered, setAnswered] = useState<{ run: Run; answer: Answer }>();
  const [asker] = useState(() => new Asker(query, setAnswered));
  const text = JSON.stringify(request) as string | undefined;
  useEffect(() => {
    asker.want(run && active && text ? { run, request: JSON.parse(text) as Request } : undefined);
    return () => asker.want(undefined);
  }, [asker, run, active, complete, text, version]);
  return answered && answered.run === run ? answered.answer : undefined;
}

export function viewpointOf(
  { generation, lens, run } = useRun.getState(),
  { source, arrangement } = useView.getState(),
): Viewpoint {
  const archives = run?.info.labels.length ?? 0;
  return {
    generation,
    lens,
    source: source <= archives ? source : 1,
    threeWay: arrangementOf(arrangement, lens) === 'three-way',
  };
}

export function useViewpoint(): Viewpoint {
  useRun(useShallow(({ generation, lens, run }) => [generation, lens, run]));
  useView(useShallow(({ source, arrangement }) => [source, arrangement]));
  return viewpointOf();
}
