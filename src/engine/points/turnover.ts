import type { Points } from './points.ts';

/** A set, and how it came from the one before. The first comes from an empty one. */
export interface Turnover {
  points: Points;
  /** For each earlier member, its index now, or −1 if it left. */
  moved: Int32Array;
  /** The indices of the new members. */
  entered: Int32Array;
}

/** By row, its index among the rows at hand, counted from 1. It is all zeros between calls. */
let places = new Int32Array();

/** Matches two lists of rows in any order. A repeated row may count as new. */
export function matchRows(before: Int32Array, rows: Int32Array): Omit<Turnover, 'points'> {
  let size = 0;
  for (let i = 0; i < rows.length; i++) if (rows[i] >= size) size = rows[i] + 1;
  if (places.length < size) places = new Int32Array(2 * size);
  for (let i = 0; i < rows.length; i++) places[rows[i]] = i + 1;
  const moved = new Int32Array(before.length);
  const stayed = new Uint8Array(rows.length);
  for (let i = 0; i < before.length; i++) {
    moved[i] = before[i] < size ? places[before[i]] - 1 : -1;
    if (moved[i] >= 0) stayed[moved[i]] = 1;
  }
  const entered: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    places[rows[i]] = 0;
    if (!stayed[i]) entered.push(i);
  }
  return { moved, entered: Int32Array.from(entered) };
}

/** Brings indices of members up to date: one that left, or was −1, becomes −1. */
export function renumber(members: Int32Array, { moved }: Turnover): void {
  for (let i = 0; i < members.length; i++) if (members[i] >= 0) members[i] = moved[members[i]];
}

/** Where `members` holds −1. */
export function vacanciesOf(members: Int32Array): number[] {
  const vacancies: number[] = [];
  for (let i = 0; i < members.length; i++) if (members[i] < 0) vacancies.push(i);
  return vacancies;
}
