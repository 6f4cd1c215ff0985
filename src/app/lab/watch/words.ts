/** What the page says of a watched log. */
import { formatCount, plural } from '../../../engine/messages/text.ts';
import { FILE_LIMITS } from '../../../formats/points/limits.ts';
import type { LogReading } from '../../../workers/lab/watch/watch-protocol.ts';
import type { LogState } from './log.ts';

const OPTIMIZE_LOG = 'evaluations.csv';

/** Why no more rows come. `hasRows` says whether any came before. */
export function troubleOf({ log, link, news }: LogState, hasRows: boolean): string | undefined {
  const kept = hasRows ? ' The rows that came are kept.' : '';
  switch (link) {
    case 'missing':
      return hasRows ? `The file has been deleted or moved.${kept} Watching goes on if it comes back.` : undefined;
    case 'shorter':
      return `The file has become shorter: it was cut, or a new run is writing it.${kept}`;
    case 'changed':
      if (log?.about.name === OPTIMIZE_LOG)
        return `The file has been written anew, as when "optimize" ends and puts its lines in order.${kept}`;
      return `The file has been replaced, or its earlier rows have changed.${kept}`;
    case 'unreadable':
      return `The file cannot be read. ${news?.cause ?? ''}${kept}`;
    case 'stopped':
      return news?.ended ? undefined : `The server has stopped.${kept} Start it again to go on.`;
    case 'refused':
      return `The server has been started again.${kept} Open the address that it printed to go on.`;
    case 'full':
      return `The file has passed the limit of ${formatCount(FILE_LIMITS.bytes / 1e6)} MB, so no more of it is read.${kept}`;
    default:
      return undefined;
  }
}

/** After Cancel the count falls behind the search. */
export function countInWords(rows: number, budget: number | undefined, isCancelled: boolean): string {
  if (isCancelled) return `${plural(rows, 'row')} read`;
  return budget === undefined ? plural(rows, 'row') : `${formatCount(rows)} of ${plural(budget, 'evaluation')}`;
}

export const splitInWords = ({ ownGeneration, generations }: LogReading): string | undefined =>
  ownGeneration === undefined
    ? undefined
    : `Generation ${formatCount(generations)} here is the log's ${formatCount(ownGeneration)}.`;

export const isReplaced = ({ link }: LogState): boolean => link === 'shorter' || link === 'changed';

/** Undefined while rows keep coming. */
export function ageInWords(ms: number): string | undefined {
  const seconds = Math.floor(ms / 1000);
  if (seconds < 5) return undefined;
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}
