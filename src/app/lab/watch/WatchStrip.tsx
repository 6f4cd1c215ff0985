import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/files.ts';
import { Term, Tip } from '../../ui/Tip.tsx';
import { isStopped } from '../life/machine.ts';
import { useRunQuery, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { SPLIT } from '../state/watched.ts';
import { useLog, type Log } from './log.ts';
import { runOf } from './running.ts';
import { showLog } from './starting.ts';
import './watch.css';
import { stopWatching, watchReplacement } from './watching.ts';
import { ageInWords, countInWords, isReplaced, splitInWords, troubleOf } from './words.ts';

const GAINS: Query<number, string> = { name: 'gain', card: 'log', ask: (lab) => lab.gain(), intervalMs: 500 };

const GAIN =
  'The loss of the earlier front against the present one: whichever solution you prefer now, you had one before that was at most this much worse in every objective. It says nothing of what the search may still find.';

function Gain(): ReactNode {
  const sentence = useRunQuery(
    GAINS,
    useRun((state) => state.latest),
  );
  return (
    sentence && (
      <span className="gain">
        <Term means={GAIN}>{sentence}</Term>
      </span>
    )
  );
}

function Age({ since }: { since: number }): ReactNode {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const age = ageInWords(now - since);
  return age && `, last written ${age} ago`;
}

function Trouble({ log, isShown }: { log: Log; isShown: boolean }): ReactNode {
  const state = useLog();
  const hasRows = log.setup !== undefined;
  const fault = isShown && state.reading?.fault && `The newest rows are not shown. ${state.reading.fault}`;
  const text = troubleOf(state, hasRows) ?? fault;
  if (!text) return null;
  const isLost = hasRows && (isReplaced(state) || state.link === 'missing');
  return (
    <p className="trouble" role="alert">
      {text}
      {isReplaced(state) && (isShown || !hasRows) && (
        <Button tone="link" onClick={() => void watchReplacement(log)}>
          Watch the new file
        </Button>
      )}
      {isLost && (
        <Button tone="link" onClick={() => download(log.received.content(), log.about.name)}>
          Save the earlier file
        </Button>
      )}
    </p>
  );
}

/** The line above the plot, for as long as a log is watched. */
export default function WatchStrip(): ReactNode {
  const { log, link, news, reading, grewAt } = useLog();
  const isShown = useRun((state) => runOf(log, state) !== undefined);
  const isBehind = useRun(({ life }) => life.latest < (reading?.generations ?? 0));
  const isCancelled = useRun(({ life }) => isStopped(life)) && isShown;
  if (!log) return null;
  const split = isShown && reading && splitInWords(reading);
  const ended = news?.ended ?? false;
  const waiting = reading?.waiting ?? (news?.rest === 'half-line' && ended && 'The last line has no end, and waits.');
  return (
    <section
      className="watch card"
      aria-label="Watched log"
      data-rows={isShown && !isBehind ? reading?.rows : undefined}
    >
      <div className="watch-line">
        <p>
          <span className="lamp" data-lit={link === 'sound' && !ended} aria-hidden />
          <b>{log.about.name}</b>{' '}
          <span className="facts">
            {isShown ? reading && countInWords(reading.rows, log.about.budget, isCancelled) : 'is being watched'}
            {ended ? '; the search has ended' : link === 'sound' && grewAt && <Age key={grewAt} since={grewAt} />}
            {!ended && link === 'sound' && news?.rest === 'half-line' && '; half a line waits'}.{' '}
            {split && <Term means={SPLIT}>{split}</Term>} {isShown && waiting}
          </span>{' '}
          {!isShown && (
            <Button tone="link" onClick={() => void showLog(log)}>
              Show it
            </Button>
          )}
        </p>
        <Tip text={!ended && 'The search itself goes on: no button in this page stops it.'}>
          <Button tone="link" onClick={() => void stopWatching(log)}>
            {ended && isShown ? 'Keep under Runs' : 'Stop watching'}
          </Button>
        </Tip>
      </div>
      {isShown && (
        <p className="watch-gain">
          <Gain />
        </p>
      )}
      {isCancelled && (
        <p className="trouble">This page has stopped reading, which does not stop the search. Go live reads on.</p>
      )}
      {isShown && reading?.leftOut && <p className="trouble">{reading.leftOut}</p>}
      <Trouble log={log} isShown={isShown} />
    </section>
  );
}
