/** What a study's results say: which column of its tables is best, where and by how much, and what is in doubt. */
import type { StudyPlan } from '../plan.ts';
import { papers } from '../presets/claims.ts';
import { groupBy } from '../report/group-by.ts';
import { ALGORITHM, metricFactor, PROBLEM, setFactor, type Layout } from '../report/layout.ts';
import type { Samples } from '../report/samples.ts';
import type { Statistics } from '../spec.ts';
import { casesOf, type Case } from './cases.ts';
import { cautionsOf, type Evidence } from './cautions.ts';
import type { Results } from './checks.ts';
import { contestsOf, type Contest } from './contest.ts';
import { Narrator } from './findings.ts';
import type { Answer, Finding, JudgedClaim, Verdict } from './model.ts';
import { pluginSentences } from './plugins.ts';
import { nounOf } from './wording.ts';

/** Values of these change what is measured, so none of them is better than another. */
const YARDSTICKS = /^(problem|indicators|preference|referencePoint|normalization|frontSize|metric)\b/;

/** The views that compare the same columns. */
interface Question {
  title: string;
  compare: number;
  columns: number[];
  cases: Case[];
  /** No table shows it. */
  aside?: boolean;
}

const isRanked = ({ factors }: StudyPlan, factor: number): boolean => !YARDSTICKS.test(factors[factor].key);

function questionsOf(samples: Samples, layouts: Layout[], automatic: boolean): Question[] {
  const { plan } = samples;
  const titleOf = (factor: number): string => plan.factors[factor].label;
  const columnsOf = ({ compare, kept }: Layout): string =>
    isRanked(plan, compare) ? `${compare} ${kept[compare].join()}` : String(compare);
  const asked = groupBy(layouts, columnsOf).map((views): Question => {
    const [{ title, compare, kept }] = views;
    const cases = groupBy(
      views.flatMap((view) => casesOf(samples, view)),
      ({ place }) => place.join(),
    );
    return {
      title: (views.length === 1 && title) || titleOf(compare),
      compare,
      columns: kept[compare],
      cases: cases.map(([first]) => first),
    };
  });
  if (!automatic) return asked;
  // Nobody chose the columns, so whatever else varies is a question too.
  const [{ compare, kept }] = layouts;
  const others = [...plan.factors.keys()]
    .slice(ALGORITHM, setFactor(plan) + 1)
    .filter((factor) => factor !== compare && kept[factor].length > 1 && isRanked(plan, factor));
  return [
    ...asked,
    ...others.map((factor) => ({
      title: titleOf(factor),
      compare: factor,
      columns: kept[factor],
      cases: casesOf(samples, { compare: factor, kept }),
      aside: true,
    })),
  ];
}

/** By metric. Several coverages are a matrix of the columns against each other, which has no best. */
function subjectsOf(cases: readonly Case[]): Case[][] {
  const subjects = groupBy(cases, ({ metric }) => metric.label);
  const others = subjects.filter(([{ metric }]) => metric.id !== 'coverage');
  return others.length > 0 && subjects.length - others.length > 1 ? others : subjects;
}

/** A finding, and what it rests on. */
interface Part {
  finding: Finding;
  contests: Contest[];
  timed: boolean;
  quality: boolean;
}

function partsOf(
  { plan }: Samples,
  { compare, cases, aside }: Question,
  narrator: Narrator,
  statistics: Statistics,
): Part[] {
  const { factors } = plan;
  const whereOf = ({ place }: Case): Record<string, string> =>
    Object.fromEntries(
      factors.flatMap(({ key, levels }, factor) => (place[factor] < 0 ? [] : [[key, levels[place[factor]].label]])),
    );
  return subjectsOf(cases).map((own) => {
    const [{ metric }] = own;
    const ranked = metric.better && isRanked(plan, compare) ? own.filter(({ entries }) => entries.length > 1) : [];
    const all = contestsOf(ranked, statistics);
    // An archive's size does nothing to the population, say.
    const affected = all.filter(({ standing }) => standing !== 'identical');
    const contests = aside && affected.length > 0 ? affected : all;
    const rulings = contests.map((contest) => ({
      where: whereOf(contest),
      standing: contest.standing,
      leaders: contest.leaders.map(({ level }) => factors[compare].levels[level].label),
      p: contest.p,
    }));
    const found = contests.length > 0 ? narrator.finding(contests) : narrator.range(own);
    const text = [found, ...pluginSentences(plan, compare, contests, statistics)].join(' ');
    return {
      finding: { subject: metric.label, text, rulings },
      contests,
      timed: !!metric.timed,
      quality: metric.indicator !== undefined,
    };
  });
}

function whyUnranked(plan: StudyPlan, { compare, cases }: Question): string {
  const single = plan.factors.slice(ALGORITHM, -1).every(({ levels }) => levels.length === 1);
  if (single) return 'The study measures one set of one algorithm, so nothing is ranked.';
  if (compare === metricFactor(plan)) return 'The columns are different measures, so none is ranked.';
  if (compare === PROBLEM || !isRanked(plan, compare))
    return `Each ${nounOf(plan, compare)} is measured differently, so none is ranked.`;
  if (cases.some(({ entries }) => entries.length > 1))
    return 'Neither more nor less of this is better, so nothing is ranked.';
  return `Only one ${nounOf(plan, compare)} has these values, so nothing is ranked.`;
}

function claimsOf(results: Results): (JudgedClaim & { timed: boolean })[] {
  const { spec } = results.samples.plan;
  const { source = '', claims = {} } =
    papers.find(({ cited, only }) => spec.published?.citation.startsWith(cited) && (only?.(spec) ?? true)) ?? {};
  return Object.entries(claims).flatMap(([claim, check]) => {
    const judgement = check(results);
    return judgement ? { source, claim, ...judgement } : [];
  });
}

const methodOf = ({ test, alpha, statistic }: Statistics): string =>
  `A column is called best where it beats every other in a two-sided ${test} test at the ${alpha} level, ` +
  "with Holm's correction for the columns and Benjamini and Hochberg's for the cases of a measure. " +
  `Margins are between ${statistic}s, as a share of the other column's. ` +
  'Where no difference is shown there may still be one.';

/**
 * `shown` are the layouts of the report's tables, and `automatic` says that neither the study nor the user chose them.
 * What rests on clock readings is kept apart, as in the rest of a report.
 */
export function verdictOf(
  results: Results,
  shown: Layout[],
  automatic: boolean,
): { verdict: Verdict; timed: Pick<Verdict, 'answers' | 'claims'> } {
  const { samples, statistics } = results;
  const { plan } = samples;
  const begun = samples.slots.some((slot) => slot?.status === 'done');
  const answers: Record<'steady' | 'timed', Answer[]> = { steady: [], timed: [] };
  const evidence: Evidence[] = [];
  (begun ? questionsOf(samples, shown, automatic) : []).forEach((asked, question) => {
    const { title, compare, cases } = asked;
    const { key, levels } = plan.factors[compare];
    const columns = asked.columns.map((level) => levels[level].label);
    const narrator = new Narrator(plan, compare, statistics.statistic);
    const parts = partsOf(samples, asked, narrator, statistics);
    evidence.push({ compare, cases, contests: parts.flatMap(({ contests }) => contests) });
    for (const kind of ['steady', 'timed'] as const) {
      const own = parts.filter(({ timed }) => timed === (kind === 'timed'));
      if (own.length === 0) continue;
      // The headline is on quality; memory and time have their own findings.
      const ranked = own.filter(({ contests }) => contests.length > 0);
      const main = ranked.some(({ quality }) => quality) ? ranked.filter(({ quality }) => quality) : ranked;
      const headline =
        main.length > 0
          ? narrator.headline(
              main.flatMap(({ contests }) => contests),
              main.flatMap(({ finding, contests }) =>
                contests.some(({ standing }) => standing !== 'waiting') ? finding.subject : [],
              ),
            )
          : whyUnranked(plan, asked);
      answers[kind].push({
        question,
        compare: key,
        columns,
        title,
        headline,
        findings: own.map(({ finding }) => finding),
      });
    }
  });
  const claims = claimsOf(results);
  const claimsWith = (clock: boolean): JudgedClaim[] =>
    claims.flatMap(({ timed, ...claim }) => (timed === clock ? claim : []));
  return {
    verdict: {
      answers: answers.steady,
      cautions: cautionsOf(samples, evidence, statistics),
      claims: claimsWith(false),
      method: methodOf(statistics),
    },
    timed: { answers: answers.timed, claims: claimsWith(true) },
  };
}
