/** Asks the browser not to clear the store by itself. */
import { create } from 'zustand';

/** Whether it has agreed; absent until it has said. */
export const usePersisted = create<boolean | undefined>(() => undefined);

/** A page served without TLS from another host has no storage manager. */
async function learn(question: 'persist' | 'persisted'): Promise<void> {
  usePersisted.setState((await navigator.storage?.[question]?.().catch(() => false)) ?? false, true);
}

let asked = false;

/** For when there is first something to lose, since Firefox puts the question to the user. */
export function askToPersist(): void {
  if (!asked) void learn('persist');
  asked = true;
}

export const checkPersisted = (): void => void learn('persisted');
