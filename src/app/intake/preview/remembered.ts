/** The user's choice of roles, kept for the next file with the same header. */
import type { Layout } from '../../../formats/points/roles/layout.ts';
import type { DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { isDirection, USES, usesOf, withUse, type Use } from './uses.ts';

const SETTING = 'roles';
const MOST_HEADERS = 20;
/** Characters. The browser's store is small, and the set-up needs it too. */
const LONGEST_HEADER = 10_000;

/** Only the objectives and what the user changed, since the guess of the rest rests on each file's own rows. */
interface Choice {
  header: string;
  uses: [column: number, use: Use][];
  feasible?: Layout['feasible'];
}

/** A file that states its own directions needs no memory, and the next may state others. */
function keyOf({ header, directed }: DataReport): string | undefined {
  const key = header && !directed ? JSON.stringify(header) : undefined;
  return key && key.length <= LONGEST_HEADER ? key : undefined;
}

function storedChoices(): Choice[] {
  const stored = readSetting(SETTING);
  const sound = (choice?: Partial<Choice>): boolean =>
    Array.isArray(choice?.uses) &&
    choice.uses.every((entry) => Number.isInteger(entry?.[0]) && USES.some(({ value }) => value === entry[1]));
  return Array.isArray(stored) ? stored.filter(sound) : [];
}

/** A layout that is the guess makes it forget. */
export function rememberChoice(report: DataReport, layout: Layout): void {
  const header = keyOf(report);
  if (!header) return;
  const [chosen, guessed] = [layout, report.guess].map((each) => usesOf(each, report.columns.length));
  const uses = [...chosen.entries()].filter(([column, use]) => isDirection(use) || use !== guessed[column]);
  const own =
    String(chosen) !== String(guessed) || layout.feasible ? [{ header, uses, feasible: layout.feasible }] : [];
  writeSetting(SETTING, [...own, ...storedChoices().filter((other) => other.header !== header)].slice(0, MOST_HEADERS));
}

export function recallChoice(report: DataReport): Layout | undefined {
  const { guess, columns } = report;
  const key = keyOf(report);
  const choice = key && storedChoices().find(({ header }) => header === key);
  if (!choice) return undefined;
  const blank = { ...withUse(guess, guess.objectives, 'carried'), feasible: choice.feasible };
  const within = choice.uses.filter(([column]) => column >= 0 && column < columns.length);
  return within.reduce<Layout>((layout, [column, use]) => withUse(layout, [column], use), blank);
}
