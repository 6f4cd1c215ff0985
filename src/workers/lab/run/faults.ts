/** Planning stops at the first part of a spec that is wrong. A form shows every field's fault at once. */
import type * as z from 'zod';
import { algorithms } from '../../../engine/algorithms/registry.ts';
import { archivers } from '../../../engine/archivers/registry.ts';
import { validate } from '../../../engine/descriptors/validate.ts';
import { indicators } from '../../../engine/indicators/registry.ts';
import { InputError, within, type Issue, type Path } from '../../../engine/messages/errors.ts';
import { hiddenFormulaFaults } from '../../../engine/problems/formula/faults.ts';
import { formulaProblem } from '../../../engine/problems/formula/formula.ts';
import { problems } from '../../../engine/problems/registry.ts';
import { selections } from '../../../engine/selection/registry.ts';

type Registry = readonly { id: string; parameters: z.ZodObject; plugin?: unknown }[];
type Fields = Record<string, unknown>;

/** Those that need nothing of the rest of the spec to be seen. */
function ownFaults(registry: Registry, component: unknown, path: Path): readonly Issue[] {
  const { id, ...given } = Object(component) as Fields;
  // A listed plug-in may be another spec's version.
  const descriptor = registry.find((entry) => entry.id === id && !entry.plugin);
  try {
    if (descriptor) within(path, () => validate(descriptor.parameters, given));
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
}

/** `found` by planning `draft`, and then the faults of the fields that it did not get to. */
export function allFaults(draft: unknown, found: readonly Issue[]): Issue[] {
  const spec = Object(draft) as Fields;
  const problem = Object(spec.problem) as Fields;
  const more = [
    ...ownFaults(problems, problem, ['problem']),
    ...(problem.id === formulaProblem.id ? hiddenFormulaFaults(problem) : []).map((issue) => ({
      ...issue,
      path: ['problem', ...issue.path],
    })),
    ...ownFaults(algorithms, spec.algorithm, ['algorithm']),
    ...Object.entries({ archivers, selections, indicators }).flatMap(([list, registry]) =>
      [spec[list]].flat().flatMap((component, i) => ownFaults(registry, component, [list, i])),
    ),
  ];
  const isNew = ({ path }: Issue, i: number): boolean =>
    ![...found, ...more.slice(0, i)].some((other) => String(other.path) === String(path));
  return [...found, ...more.filter(isNew)];
}
