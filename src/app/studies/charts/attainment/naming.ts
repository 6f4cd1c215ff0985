/** What the chosen columns are called, and what a reader of their figures must know. */
import { isLog, shortHashOf } from '../../../../engine/study/logs/repeats.ts';
import type { Attained } from '../../../../workers/study/attainment-protocol.ts';
import { styleOfSet, type Palette } from '../../../plots/palette.ts';
import { styleOfStudySet, type ResultsProps } from '../../results/parts.tsx';
import { recordedIn } from '../../state/logs.ts';
import type { Study } from '../../state/study.ts';
import type { Chosen } from './choosing.ts';
import type { Side } from './drawings.ts';

const ROUNDED = 'There are too many points to draw singly, so they are rounded to a fine grid; the CSV is exact.';

/** `subject` is what the columns have in common. */
export function namesOf(
  palette: Palette,
  study: Study,
  { factors, compare, places }: Chosen,
): { subject: string; sides: Side[] } {
  const named = compare < 0 ? factors.length - 1 : compare;
  const labelAt = (place: number[], position: number): string => {
    const { key, label, levels } = factors[position];
    const isParameter = position > 1 && key !== 'set' && key !== 'method';
    return (isParameter ? `${label} ` : '') + levels[place[position]].label;
  };
  const logged = isLog(study.record.spec.problems[places[0][0]]);
  const tells = (position: number): boolean => position !== named && (position === 1 ? !logged : true);
  const subject = [...factors.keys()]
    .filter(tells)
    .map((position) => labelAt(places[0], position))
    .join(', ');
  const colours = places.map(
    (place) =>
      (factors[named].key === 'set'
        ? styleOfStudySet(palette, study, place[named])
        : styleOfSet(palette, place[named] + 1)
      ).colour,
  );
  if (colours[0] === colours[1]) colours[1] = palette.goal;
  return { subject, sides: places.map((place, i) => ({ name: labelAt(place, named), colour: colours[i] })) };
}

export function remarksOn(
  { study, report }: ResultsProps,
  { places }: Chosen,
  { rounded, settings }: Attained,
): string[] {
  const logs = recordedIn({ problems: places.map(([problem]) => study.record.spec.problems[problem]) });
  const ofLogs = report.notes.filter((note) => logs.some(({ recorded }) => note.includes(shortHashOf(recorded.hash))));
  return [...(rounded ? [ROUNDED] : []), ...ofLogs, ...(settings ? [`Settings for ${settings}.`] : [])];
}
