import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import { formatNumber, listOf, plural } from '../../../engine/messages/text.ts';
import type { Advice } from '../../../workers/explore/advice.ts';
import type { Column, Design } from '../../../workers/explore/protocol.ts';
import { boundText } from '../limits/limits.ts';

/** The method's goal, if it has a whole one. */
export function goalOf(method: ComponentSpec | undefined): number[] | undefined {
  const point = method?.point;
  return Array.isArray(point) && point.every((value) => typeof value === 'number') ? point : undefined;
}

/** The goal or the weights that a suggestion was made for, for a reader who cannot see the form. */
export function wishesText(columns: Column[], method: ComponentSpec | undefined): string | undefined {
  const goal = goalOf(method)?.map(
    (value, m) => `${columns[m].name} ${columns[m].better === 'lower' ? '≤' : '≥'} ${boundText(value)}`,
  );
  if (goal) return `Goal: ${goal.join('; ')}.`;
  if (!Array.isArray(method?.weights)) return undefined;
  return `Weights: ${method.weights.map((weight, m) => `${columns[m].name} ${String(weight)}`).join('; ')}.`;
}

/** Whether the suggested designs meet the goal, and if none does, by how much the nearest misses it. */
function goalSentence(columns: Column[], goal: number[], designs: Design[], { meeting }: Advice): string {
  const missesOf = ({ values }: Design): number[] =>
    goal.map((wanted, m) => Math.max(0, columns[m].better === 'lower' ? values[m] - wanted : wanted - values[m]));
  const worstOf = (design: Design): number =>
    Math.max(...missesOf(design).map((miss, m) => miss && miss / (columns[m].high - columns[m].low)));
  const met = designs.filter((design) => worstOf(design) === 0).length;
  if (met > 0) return `${met} of these ${designs.length} ${met === 1 ? 'meets' : 'meet'} your goal in every objective.`;
  const nearest = designs.reduce((best, design) => (worstOf(design) < worstOf(best) ? design : best));
  const misses = missesOf(nearest).flatMap((miss, m) =>
    miss > 0 ? `${columns[m].name} by ${formatNumber(miss, 3)}` : [],
  );
  const verdict = meeting
    ? `None of these meets your goal, though ${plural(meeting, 'other design does', 'other designs do')}.`
    : 'No design within the limits meets your goal.';
  return `${verdict} The nearest of these, ${nearest.name}, misses it in ${listOf(misses, 'and')}.`;
}

/** All that is said of a suggestion. */
export function adviceSentences(
  columns: Column[],
  method: ComponentSpec | undefined,
  designs: Design[],
  advice: Advice,
): string[] {
  const goal = advice.meeting === undefined ? undefined : goalOf(method);
  const isWhole = designs.length === advice.ids.length;
  return [...(goal && isWhole ? [goalSentence(columns, goal, designs, advice)] : []), ...advice.sentences];
}
