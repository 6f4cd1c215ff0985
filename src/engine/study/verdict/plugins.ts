/** How a plug-in fares against each other column. Its author wants to know that even where it is not the best. */
import { listOf } from '../../messages/text.ts';
import type { StudyPlan } from '../plan.ts';
import { groupBy } from '../report/group-by.ts';
import type { Statistics } from '../spec.ts';
import { duel } from '../statistics/duel.ts';
import { benjaminiHochberg, holm } from '../statistics/rank-tests.ts';
import type { Entry } from './cases.ts';
import type { Contest } from './contest.ts';
import { whereOf } from './places.ts';
import { briefList, nameOf } from './wording.ts';

/** How many columns get a sentence, and how many groups of rivals it names on either side. */
const [MOST_COLUMNS, MOST_GROUPS] = [3, 2];

/** A plug-in's column against one other in one case. */
interface Bout {
  contest: Contest;
  rival: number;
  ahead: boolean;
  p: number;
}

/** The ids of the plug-ins that made the entry's set, as one text. */
function pluginsOf({ cells, sets }: StudyPlan, { cell, set }: Entry): string {
  const { archivers, selections, plugins = [] } = cells[cell].spec;
  const { archive, selection = -1 } = sets[set];
  const used = [archivers[archive - 1]?.id, selections[selection]?.id];
  return plugins.flatMap(({ id }) => (used.includes(id) ? id : [])).join();
}

function boutsIn(contest: Contest, level: number, { test }: Statistics): Bout[] {
  const { entries, metric, standing, leaders } = contest;
  const own = entries.find((entry) => entry.level === level);
  if (!own) return [];
  const duels = entries.flatMap((other) => {
    const outcome = other !== own && duel(own, other, test, metric.better ?? 'lower');
    return outcome ? { other, ...outcome } : [];
  });
  const adjusted = holm(duels.map(({ p }) => p));
  return duels.map(({ other, ahead }, i) => {
    // That the best column beats this one is shown already.
    const settled = standing === 'best' && leaders.includes(own) !== leaders.includes(other);
    return { contest, rival: other.level, ahead, p: settled ? Math.min(adjusted[i], contest.p ?? 1) : adjusted[i] };
  });
}

/** The corrections are those of a finding: Holm's for a case's columns, then Benjamini and Hochberg's for the cases. */
function decisive(contests: readonly Contest[], level: number, statistics: Statistics): Bout[] {
  const bouts = contests.flatMap((contest) => boutsIn(contest, level, statistics));
  return groupBy(bouts, ({ rival }) => rival).flatMap((series) => {
    const adjusted = benjaminiHochberg(series.map(({ p }) => p));
    return series.filter((_, i) => adjusted[i] < statistics.alpha);
  });
}

export function pluginSentences(
  plan: StudyPlan,
  compare: number,
  all: readonly Contest[],
  statistics: Statistics,
): string[] {
  if (!plan.spec.plugins?.length) return [];
  // Of two columns the finding has said everything.
  const contests = all.filter(({ standing, entries }) => ['best', 'unshown'].includes(standing) && entries.length > 2);
  const columns = contests.flatMap(({ entries }) => {
    const made = entries.map((entry) => pluginsOf(plan, entry));
    const differ = new Set(made).size > 1;
    return entries.flatMap(({ level, centre }, i) => (differ && made[i] && centre !== undefined ? level : []));
  });
  const winsAlways = (level: number): boolean =>
    contests.every(({ standing, leaders }) => standing === 'best' && leaders.some((entry) => entry.level === level));

  function against(bouts: readonly Bout[]): string {
    const groups = groupBy(
      groupBy(bouts, ({ rival }) => rival),
      (series) => series.map(({ contest }) => contest.place.join()).join(' '),
    ).sort(([a], [b]) => b.length - a.length);
    const parts = groups.slice(0, MOST_GROUPS).map((rivals) => {
      const names = briefList(rivals.map(([{ rival }]) => nameOf(plan, compare, rival)));
      const cases = rivals[0].map(({ contest }) => contest);
      return `${names} ${whereOf(plan, cases, all, { exceptions: false })}`;
    });
    return listOf([...parts, ...(groups.length > MOST_GROUPS ? ['others in some cases'] : [])], 'and');
  }

  return [...new Set(columns)]
    .filter((level) => !winsAlways(level))
    .slice(0, MOST_COLUMNS)
    .map((level) => {
      const name = nameOf(plan, compare, level);
      const bouts = decisive(contests, level, statistics);
      const [won, lost] = [true, false].map((side) => bouts.filter(({ ahead }) => ahead === side));
      const clauses = [won.length > 0 && `beats ${against(won)}`, lost.length > 0 && `loses to ${against(lost)}`];
      return bouts.length > 0
        ? `${name} ${clauses.filter(Boolean).join('; it ')}.`
        : `No difference is shown between ${name} and any other.`;
    });
}
