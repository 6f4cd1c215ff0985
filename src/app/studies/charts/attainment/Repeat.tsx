import { RotateCcw, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../../../engine/messages/text.ts';
import type { Lacking } from '../../../../workers/study/attainment-protocol.ts';
import { Button } from '../../../ui/Button.tsx';
import { MissingLogs } from '../../MissingLogs.tsx';
import { roughly } from '../../state/estimates.ts';
import { useMissingLogs } from '../../state/logs.ts';
import { repeatRuns, useRepeating } from '../../state/repeating.ts';
import { useRunning } from '../../state/running.ts';
import type { Study } from '../../state/study.ts';

/** Offers to repeat the runs whose final sets are not stored. */
export function Repeat({ study, lacking, seconds }: Lacking & { study: Study }): ReactElement {
  const repeating = useRepeating();
  const { cancel, failure } = repeating.study === study ? repeating : { cancel: undefined, failure: undefined };
  const workers = useRunning((running) => running.workers);
  const missing = useMissingLogs(study.record.spec).filter(({ recorded }) =>
    lacking.some(({ log }) => log?.hash === recorded.hash),
  );
  const time = seconds === undefined ? '' : `, in ${roughly(seconds / Math.min(workers, lacking.length))}`;
  return (
    <div className="empty">
      <p role="status">
        {cancel
          ? `Repeating the runs: ${plural(lacking.length, 'run')} to go.`
          : `The final sets of ${plural(lacking.length, 'run')} are not stored. Repeating them gives the same sets${time}.`}
      </p>
      {failure && (
        <p className="field-error" role="alert">
          {failure}
        </p>
      )}
      <MissingLogs entries={missing} />
      <Button
        tone={cancel ? 'plain' : 'primary'}
        icon={cancel ? Square : RotateCcw}
        disabled={missing.length > 0}
        onClick={cancel ?? (() => void repeatRuns(study, lacking))}
      >
        {cancel ? 'Stop repeating' : 'Repeat the runs'}
      </Button>
    </div>
  );
}
