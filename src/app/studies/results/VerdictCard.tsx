import { useState, type ReactElement } from 'react';
import { plural } from '../../../engine/messages/text.ts';
import type { Report } from '../../../engine/study/report/model.ts';
import type { Answer, JudgedClaim } from '../../../engine/study/verdict/model.ts';
import { briefly, NO_VERDICT, outcomeText, wholeVerdict } from '../../../formats/study/verdict.ts';
import { Button } from '../../ui/Button.tsx';
import { Term } from '../../ui/Tip.tsx';
import './verdict.css';

const OUTCOMES =
  'Supported: borne out in most comparisons, and reversed in none. Mostly: reversed in some. Contradicted: reversed in most, or once where the paper says never. Undecided: too little is shown either way.';

function Answered({
  answer: { title, headline, findings },
  titled,
}: {
  answer: Answer;
  titled: boolean;
}): ReactElement {
  return (
    <div className="answer">
      <p>
        {titled && <span className="muted">{title}: </span>}
        {headline}
      </p>
      {findings.length > 0 && (
        <dl>
          {findings.map(({ subject, text }) => (
            <div key={subject}>
              <dt>{subject}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

function Claims({ claims, report }: { claims: JudgedClaim[]; report: Report }): ReactElement {
  return (
    <section className="claims" aria-label="The paper's claims">
      <header>
        <h3>Claims of {claims[0].source}</h3>
        <span className="hint">
          <Term means={OUTCOMES}>against these results</Term>
        </span>
      </header>
      <ul>
        {claims.map((one) => (
          <li key={one.claim}>
            <p>{one.claim}</p>
            <p className="muted">
              <b data-outcome={one.outcome}>{outcomeText(one, report)}.</b> {one.evidence}
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What the tables below it come to, and beside it what a preset's paper says. */
export function VerdictCard({ report }: { report: Report }): ReactElement {
  const [open, setOpen] = useState(false);
  const whole = wholeVerdict(report);
  // Findings change with every run, and their changing length would move the tabs from under the pointer.
  const { verdict: brief, omitted } = briefly(whole, report.runs.missing > 0 ? 0 : undefined);
  const { answers, cautions, claims, method } = open ? whole : brief;
  const rulings = whole.answers.flatMap(({ findings }) => findings.flatMap((finding) => finding.rulings));
  const isTested = rulings.some(({ standing }) => standing !== 'waiting');
  return (
    <div className="card study-verdict">
      <section aria-label="Verdict">
        <header>
          <h3>Verdict</h3>
          {isTested && (
            <span className="hint">
              <Term means={method}>by the {report.statistics.test} test</Term>
            </span>
          )}
          <span className="spacer" />
          {omitted > 0 && (
            <Button tone="link" aria-expanded={open} onClick={() => setOpen(!open)}>
              {open ? 'Fewer findings' : plural(omitted, 'more finding')}
            </Button>
          )}
        </header>
        {answers.length === 0 && <p className="muted">{NO_VERDICT}</p>}
        {answers.map((answer) => (
          <Answered key={answer.question} answer={answer} titled={answers.length > 1} />
        ))}
        {answers.length > 0 && cautions.length > 0 && <p className="doubts">{cautions.join(' ')}</p>}
      </section>
      {claims.length > 0 && <Claims claims={claims} report={report} />}
    </div>
  );
}
