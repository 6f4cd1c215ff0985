/** Two ways to know which tab computes which study. */
import type { Changes } from '../../storage/changes.ts';
import { sleep } from '../../ui/sleep.ts';

export type Release = () => Promise<void>;

export interface Register {
  /** Undefined if a tab has it already. `onLost` is called if another turns out to have been first. */
  take(id: string, onLost: () => void): Promise<Release | undefined>;
  /** The studies that other tabs have taken. */
  others(): Promise<string[]>;
}

const PREFIX = 'pareto-lab/study/';

/** The browser frees a tab's locks however it ends. */
export function lockRegister(locks: LockManager): Register {
  const own = new Set<string>();
  return {
    take: (id) =>
      new Promise((resolve, reject) => {
        const held: Promise<unknown> = locks.request(PREFIX + id, { ifAvailable: true }, async (lock) => {
          if (!lock) return resolve(undefined);
          own.add(id);
          return new Promise<void>((free) =>
            resolve(async () => {
              free();
              await held;
              own.delete(id);
            }),
          );
        });
        held.catch(reject);
      }),
    async others() {
      const mine = [...own];
      const { held = [] } = await locks.query();
      const ids = held.flatMap(({ name = '' }) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));
      return ids.filter((id) => !own.has(id) && !mine.includes(id));
    },
  };
}

/** Of two claims on one study, the one with the lower `since` stands. */
export type Call = { kind: 'who' } | { kind: 'mine'; id: string; since: number } | { kind: 'free'; id: string };

const ANSWER_MS = 300;
/** A tab that is merely busy may miss a call or two. */
const SILENCE_MS = 4000;

/** For a page served without TLS from another host, which has no locks: the tabs ask each other. */
export function rollCallRegister(calls: Changes<Call>): Register & { leave(): void } {
  const own = new Map<string, { since: number; onLost(): void }>();
  const heard = new Map<string, number>();
  const answer = (): void => own.forEach(({ since }, id) => calls.announce({ kind: 'mine', id, since }));
  calls.follow((call) => {
    if (call.kind === 'who') return answer();
    if (call.kind === 'free') return void heard.delete(call.id);
    const claim = own.get(call.id);
    if (claim && claim.since < call.since) return answer();
    heard.set(call.id, Date.now());
    own.delete(call.id);
    claim?.onLost();
  });
  const others = async (): Promise<string[]> => {
    calls.announce({ kind: 'who' });
    await sleep(ANSWER_MS);
    return [...heard].flatMap(([id, at]) => (Date.now() - at < SILENCE_MS ? id : []));
  };
  const free = (id: string): void => void (own.delete(id) && calls.announce({ kind: 'free', id }));
  return {
    others,
    async take(id, onLost) {
      if ((await others()).includes(id) || own.has(id)) return undefined;
      own.set(id, { since: Date.now() + Math.random(), onLost });
      answer();
      return async () => free(id);
    },
    leave: () => [...own.keys()].forEach(free),
  };
}
