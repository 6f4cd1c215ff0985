import type { ReactElement } from 'react';
import { formatCount, listOf } from '../../../engine/messages/text.ts';
import type { Design } from '../../../workers/explore/protocol.ts';
import { formatDate } from '../../ui/units.ts';
import { adviceSentences, wishesText } from '../advice/goal.ts';
import { passingCounts, tableCounts } from '../counts.ts';
import { Comparison } from '../designs/Comparison.tsx';
import { baselineOf, shortlistLoss } from '../designs/Shortlist.tsx';
import { listedColumns, standingText } from '../designs/texts.ts';
import { titleOf } from '../state/table.ts';
import { Figure } from './Figure.tsx';
import style from './report.css?inline';
import type { Snapshot } from './snapshot.ts';

/** As many designs as fit across a page. */
const ACROSS = 5;

const pagesOf = <D extends Design>(designs: D[]): D[][] =>
  Array.from({ length: Math.ceil(designs.length / ACROSS) }, (_, i) => designs.slice(ACROSS * i, ACROSS * (i + 1)));

interface ReportProps {
  snapshot: Snapshot;
  time: number;
  command?: { text: string; gives: string };
}

/** One page that needs nothing else, and can run and load nothing. */
export function Report({ snapshot, time, command }: ReportProps): ReactElement {
  const { table, limits, overview, shortlist, marked, method, advice } = snapshot;
  const title = titleOf(table.source);
  const columns = listedColumns(table);
  const directions = ['Lower', 'Higher'].flatMap((way) => {
    const names = columns.filter(({ better }) => better === way.toLowerCase()).map(({ name }) => name);
    return names.length > 0 ? `${way} is better for ${listOf(names, 'and')}.` : [];
  });
  const baseline = baselineOf(shortlist.designs, snapshot.baseline);
  const wishes = wishesText(table.columns, method);
  const isTaken = marked.suggested.every(({ id }) => shortlist.designs.some((design) => design.id === id));
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style>{style}</style>
      </head>
      <body>
        <h1>{title}</h1>
        <p className="muted">
          {tableCounts(table).join(' · ')} · {formatDate(time)}
        </p>
        <p>{directions.join(' ')}</p>
        <h2>Limits</h2>
        {limits.length > 0 ? (
          <>
            <ul>
              {limits.map((limit, i) => (
                <li key={i}>{limit}</li>
              ))}
            </ul>
            <p>{passingCounts(overview).join('; ').replace(/^n/, 'N')}.</p>
          </>
        ) : (
          <p>None: every design is in play.</p>
        )}
        <h2>The designs</h2>
        <Figure snapshot={snapshot} />
        {baseline && (
          <>
            <h2>Shortlist</h2>
            <p>{shortlistLoss(shortlist.designs, shortlist.loss)}</p>
            {pagesOf(shortlist.designs).map((designs, i) => (
              <Comparison
                key={i}
                label="Shortlist"
                among={shortlist.designs}
                standing={standingText}
                {...{ columns, designs, baseline }}
              />
            ))}
            {shortlist.designs.length > 1 && (
              <p className="muted">The best value of each objective is marked. Differences are from {baseline.name}.</p>
            )}
          </>
        )}
        {method && advice && (
          <>
            <h2>Suggested by the method “{method.id}”</h2>
            {wishes && <p>{wishes}</p>}
            <p>
              {listOf(
                marked.suggested.map(({ name }) => name),
                'and',
              )}
              .
              {advice.ids.length > marked.suggested.length &&
                ` These are ${formatCount(marked.suggested.length)} of the ${formatCount(advice.ids.length)} suggested; their CSV has them all.`}
            </p>
            <p>{adviceSentences(table.columns, method, marked.suggested, advice).join(' ')}</p>
            {!isTaken &&
              pagesOf(marked.suggested).map((designs, i) => (
                <Comparison key={i} label="Suggested designs" among={marked.suggested} {...{ columns, designs }} />
              ))}
          </>
        )}
        {command && (
          <>
            <h2>The command that gives {command.gives}</h2>
            <pre>{command.text}</pre>
          </>
        )}
        <p className="muted">
          A design is dominated if another is as good in every objective and better in one. An objective's range is that
          of the non-dominated designs within the limits. Made with Pareto Archive Lab.
        </p>
      </body>
    </html>
  );
}
