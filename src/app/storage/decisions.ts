/** The limits and the shortlist of each table and run that was explored lately, by its id. */
import type { Decision } from '../../formats/decision.ts';
import type { DataInput } from '../../workers/lab/files/file-protocol.ts';
import { readSetting, writeSetting } from './settings.ts';

const SETTING = 'decisions';
const MOST = 100;

/** For a browser that stores nothing. */
const unstored = new Map<string, Decision>();

function stored(): [string, Decision][] {
  const entries = readSetting(SETTING);
  return Array.isArray(entries) ? entries.filter(Array.isArray).map(([id, decision]) => [id, decision]) : [];
}

/** A shortlist counts rows, and another sheet or syntax gives other rows. */
export const idOfTable = ({ file, syntax }: DataInput): string => file.id + JSON.stringify(syntax);

/** It is as the store has it, so whoever uses it checks it first. */
export const decisionOf = (id: string | undefined): Decision | undefined =>
  id === undefined ? undefined : (unstored.get(id) ?? stored().find(([own]) => own === id)?.[1]);

export function keepDecision(id: string, decision: Decision): void {
  const others = stored().filter(([own]) => own !== id);
  if (writeSetting(SETTING, [[id, decision], ...others].slice(0, MOST))) unstored.delete(id);
  else unstored.set(id, decision);
}
