import type { ReactElement, ReactNode } from 'react';
import { formatNumber, plural } from '../../../engine/messages/text.ts';
import type { Report, TableCell } from '../../../engine/study/report/model.ts';
import { formatCell } from '../../../formats/study/wording.ts';
import { Tip } from '../../ui/Tip.tsx';
import { medianRunOf, openInLab, type MedianRun } from '../opening.ts';
import type { ResultsProps } from './parts.tsx';

const VERDICTS = {
  '+': 'Significantly better than the baseline',
  '−': 'Significantly worse than the baseline',
  '≈': 'No significant difference from the baseline',
};

export function Published({ text }: { text?: string }): ReactNode {
  return text && <small title="The published figure">[{text}]</small>;
}

function explain(cell: TableCell, { statistic, holm, test }: Report['statistics'], median?: MedianRun): string[] {
  const { samples, runs, best, mark, p = 1, approximate, published, estimated, undefinedRuns, effect, pairs } = cell;
  const summary = statistic === 'mean' ? 'Mean ± standard deviation' : 'Median (interquartile range)';
  const deviation = published?.deviation === undefined ? '' : ` ± ${published.deviation}`;
  const sentences = [
    median && `${summary} of ${plural(samples.length, 'run')}${best ? ', the best in its row' : ''}.`,
    mark &&
      `${mark} ${VERDICTS[mark]}: p ${approximate ? '≈' : '='} ${formatNumber(p, 2)}${holm ? " after Holm's correction" : ''}.`,
    effect !== undefined &&
      `Effect size A = ${effect.toFixed(2)}: the share of ${test === 'rank-sum' ? 'all pairs of runs in' : `the ${plural(pairs ?? 0, 'common seed')} on`} which it beats the baseline, a tie counting half.`,
    approximate && 'With so many runs, p comes from the normal approximation.',
    published && `The paper gives ${published.value}${deviation}.`,
    estimated && 'Some values are seeded estimates, since the exact ones would take too long.',
    runs.missing > 0 && `${plural(runs.missing, 'run')} still to do.`,
    runs.failed + runs.timeout > 0 && 'Runs that failed or timed out are left out; the Details tab says why.',
    undefinedRuns > 0 && `It is undefined in ${plural(undefinedRuns, 'run')}.`,
    !median && runs.done > undefinedRuns && 'This set has no such figure.',
    median && `Click to see the median run in the Lab: seed ${median.seed}, with ${formatNumber(median.value)}.`,
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

interface CellProps extends ResultsProps {
  cell: TableCell;
  set: string;
  metric: string;
  digits: number;
  /** Where Tab enters the table. */
  first: boolean;
}

export function Cell({ study, report: { statistics }, cell, set, metric, digits, first }: CellProps): ReactElement {
  const { runs } = cell;
  // A cell that has not begun is just a dash: the progress bar counts its runs.
  const begun = runs.done + runs.failed + runs.timeout > 0;
  const { value, best, mark, effect, remark, published } = formatCell(cell, statistics, digits, 'pending');
  const [centre, ...spread] = value.split(' ');
  const median = medianRunOf(study, cell);
  return (
    <Tip
      text={explain(cell, statistics, median).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    >
      <button
        type="button"
        className="cell"
        tabIndex={first ? 0 : -1}
        aria-disabled={!median}
        onClick={() => median && void openInLab(study, median, set, metric)}
      >
        <span>
          {best ? <b>{centre}</b> : centre}{' '}
          <span className="spread">
            {spread.join(' ')}{' '}
            {mark && (
              <span className="verdict" data-mark={mark}>
                {mark}
              </span>
            )}
            {effect && <small className="effect"> {effect}</small>}
          </span>
        </span>
        {begun && remark && <small className={runs.failed + runs.timeout > 0 ? 'lost' : undefined}>{remark}</small>}
        <Published text={published} />
      </button>
    </Tip>
  );
}
