/** A report's verdict as it is read, in the page and in the exports: the findings on time beside the others. */
import { groupBy } from '../../engine/study/report/group-by.ts';
import type { Report } from '../../engine/study/report/model.ts';
import type { Answer, JudgedClaim, Verdict } from '../../engine/study/verdict/model.ts';

export function wholeVerdict({ verdict, timing }: Report): Verdict {
  const answers = groupBy([...verdict.answers, ...timing.answers], ({ question }) => question)
    .map((parts) => ({ ...parts[0], findings: parts.flatMap(({ findings }) => findings) }))
    .sort((a, b) => a.question - b.question);
  return { ...verdict, answers, claims: [...verdict.claims, ...timing.claims] };
}

const BRIEF = { answers: 4, findings: 3 };

/** The first question's first findings, and the headlines of the next. `omitted` counts the findings that are left out. */
export function briefly(whole: Verdict, findings = BRIEF.findings): { verdict: Verdict; omitted: number } {
  const count = (answers: Answer[]): number => answers.reduce((sum, { findings }) => sum + findings.length, 0);
  const answers = whole.answers
    .slice(0, BRIEF.answers)
    .map((answer, i) => ({ ...answer, findings: answer.findings.slice(0, i === 0 ? findings : 0) }));
  const omitted = count(whole.answers) - count(answers);
  // A line that points to one more would save nothing.
  return omitted > 1 ? { verdict: { ...whole, answers }, omitted } : { verdict: whole, omitted: 0 };
}

export const NO_VERDICT = 'No run has a result, so there is no verdict.';

/** "Supported", and with runs still to do "Supported so far". */
export function outcomeText({ outcome }: JudgedClaim, { runs }: Report): string {
  return outcome[0].toUpperCase() + outcome.slice(1) + (runs.missing > 0 ? ' so far' : '');
}

/** A paragraph, or with `item` one of a list under the paragraph before it. */
export interface Passage {
  lead?: string;
  text: string;
  item?: boolean;
}

export function passagesOf({ answers, cautions, claims }: Verdict, report: Report): Passage[] {
  return [
    ...(answers.length === 0 ? [{ text: NO_VERDICT }] : []),
    ...answers.flatMap(({ title, headline, findings }) => [
      { lead: answers.length > 1 ? title : undefined, text: headline },
      ...findings.map(({ subject, text }) => ({ lead: subject, text, item: true })),
    ]),
    ...(cautions.length > 0 ? [{ lead: 'Caution', text: cautions.join(' ') }] : []),
    ...(claims.length > 0 ? [{ text: `Claims of ${claims[0].source}, against these results:` }] : []),
    ...claims.map((one) => ({ text: `${one.claim} ${outcomeText(one, report)}. ${one.evidence}`, item: true })),
  ];
}
