import type * as z from 'zod';
import { formatCount, quote } from '../messages/text.ts';
import { boundingBox, type Points } from '../points/points.ts';
import { findDescriptor, type ComponentSpec } from './descriptor.ts';
import { fieldsOf } from './fields.ts';

/** Ranges this many times apart leave the narrower objective almost no say. */
const WIDELY = 10;

/**
 * A sentence that points to a component's scaling flag, if that is off and the ranges of `points` differ widely.
 * `spell` words how the user would switch it on.
 */
export function scalingAdvice(
  registry: readonly { id: string; parameters: z.ZodObject }[],
  component: ComponentSpec,
  points: Points,
  spell = (flag: string): string => `"${flag}": true`,
): string | undefined {
  const flag = fieldsOf(findDescriptor(registry, component.id).parameters).find(({ scales }) => scales);
  if (!flag || component[flag.name] === true) return undefined;
  const { lower, upper } = boundingBox(points);
  const sides = upper.map((high, m) => high - lower[m]).filter((side) => side > 0);
  const ratio = Math.max(...sides) / Math.min(...sides);
  if (!(ratio >= WIDELY)) return undefined;
  const times = ratio < 1e9 ? `about ${formatCount(Number(ratio.toPrecision(2)))}` : 'at least a billion';
  return (
    `${quote(component.id)} works in the objectives' own units, and here one range is ${times} times another, ` +
    `so the narrower counts for little. To scale them, give ${spell(flag.name)}.`
  );
}
