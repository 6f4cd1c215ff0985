/** A study's progress on standard error: a bar on a terminal, and else a line now and then, for a cluster's log. */
import { SingleBar } from 'cli-progress';
import { formatCount, plural } from '../../engine/messages/text.ts';
import { formatDuration } from '../../engine/study/estimate.ts';

const [BAR_MS, LINE_MS] = [500, 30_000];

interface Status {
  done: number;
  secondsLeft?: number;
}

/** Asks `status` as often as it needs to. Gives the function that ends the display. */
export function showProgress(total: number, status: () => Status): () => void {
  const bar = process.stderr.isTTY
    ? new SingleBar({ format: '{bar} {text}', clearOnComplete: true, linewrap: true, barsize: 30 })
    : undefined;
  const draw = (): void => {
    const { done, secondsLeft } = status();
    const left = secondsLeft === undefined ? '' : `, about ${formatDuration(secondsLeft)} left`;
    const text = `${formatCount(done)} of ${plural(total, 'run')}${left}`;
    if (bar) bar.update(done, { text });
    else console.error(text);
  };
  bar?.start(total, 0, { text: '' });
  const timer = setInterval(draw, bar ? BAR_MS : LINE_MS);
  return () => {
    clearInterval(timer);
    bar?.stop();
  };
}
