import { type ComponentSpec, createComponent, resolveComponent } from '../../descriptors/descriptor.ts';
import { InputError } from '../../messages/errors.ts';
import type { Problem } from '../problem.ts';
import { problems } from '../registry.ts';

export const build = (spec: ComponentSpec) =>
  createComponent(problems, resolveComponent(problems, spec, {}), undefined);

export function valuesAt(problem: Problem, x: readonly number[]) {
  const [f, g]: number[][] = [[], []];
  problem.evaluate(x, f, g);
  return { f, g };
}

/** What is wrong with `spec`; nothing if it is accepted. */
export function issuesOf(spec: ComponentSpec) {
  try {
    resolveComponent(problems, spec, {});
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
}
