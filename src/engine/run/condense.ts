import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { InputError } from '../messages/errors.ts';
import type { Dataset } from './dataset.ts';
import { planRun } from './plan.ts';
import type { RunSpec, RunSpecInput } from './spec.ts';

/**
 * The same spec without the values that are defaults anyway. A form starts from this, so that a default such as Δmin
 * follows the problem again when the user picks another.
 */
export function condenseSpec(spec: RunSpec, dataset?: Dataset): RunSpecInput {
  const wanted = JSON.stringify(spec);
  const draft = structuredClone(spec);
  const isUnchanged = (): boolean => {
    try {
      return JSON.stringify(planRun(draft, dataset).spec) === wanted;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const dropDefaults = (holder: object, names: string[]): void => {
    for (const name of names) {
      const value: unknown = Reflect.get(holder, name);
      Reflect.deleteProperty(holder, name);
      if (!isUnchanged()) Reflect.set(holder, name, value);
    }
  };
  const { problem, algorithm, archivers, selections, indicators } = draft;
  // SPEA2's elite archiver is a component inside a component.
  const nested = algorithm?.archiver as ComponentSpec | undefined;
  for (const component of [problem, nested ?? [], algorithm ?? [], archivers, selections, indicators].flat()) {
    dropDefaults(
      component,
      Object.keys(component).filter((name) => name !== 'id' && name !== 'archiver'),
    );
  }
  dropDefaults(draft, ['normalization', 'referencePoint', 'frontSize', 'checkpoints']);
  return draft;
}
