import { create } from 'zustand';

export interface Notice {
  id: number;
  kind: 'error' | 'info';
  text: string;
  action?: { label: string; perform(): void };
}

const SHOWN_MS = { plain: 5000, withAction: 15_000 };
const MOST = 3;

export const useNotices = create<Notice[]>(() => []);
let lastId = 0;

export function dismiss(id: number): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.id !== id), true);
}

function show(kind: Notice['kind'], text: string, action: Notice['action']): number {
  const notice = { id: ++lastId, kind, text, action };
  useNotices.setState((notices) => [...notices.filter((other) => other.text !== text), notice].slice(-MOST), true);
  return notice.id;
}

/** Says something, and goes by itself. */
export function inform(text: string, action?: Notice['action']): void {
  const id = show('info', text, action);
  setTimeout(() => dismiss(id), action ? SHOWN_MS.withAction : SHOWN_MS.plain);
}

/** Stays until it is dismissed. */
export function complain(text: string, action?: Notice['action']): void {
  show('error', text, action);
}

/** For when the user has gone on to something that worked. */
export function clearComplaints(): void {
  useNotices.setState((notices) => notices.filter(({ kind, action }) => kind !== 'error' || action), true);
}
