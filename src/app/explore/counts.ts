import { formatCount, plural } from '../../engine/messages/text.ts';
import type { Outline, Overview } from '../../workers/explore/protocol.ts';

/** "400 designs", "193 non-dominated". */
export const tableCounts = ({ designs, nondominated, setAside }: Outline): string[] => [
  plural(designs, 'design') + (setAside.length > 0 ? ` (set aside: ${setAside.join(', ')})` : ''),
  `${formatCount(nondominated)} non-dominated`,
];

/** What the limits leave. */
export function passingCounts({ passing, front, onWholeFront }: Overview): string[] {
  const pass = passing === 0 ? 'none passes the limits' : `${plural(passing, 'passes', 'pass')} the limits`;
  const shared = onWholeFront < front ? `, ${formatCount(onWholeFront)} of them on the whole front` : '';
  return passing === 0 ? [pass] : [pass, `their front has ${formatCount(front)}${shared}`];
}
