/** Some papers define a method in the objectives' raw units. Its descriptor then marks the flag that scales them. */
import type { ComponentSpec } from './descriptor.ts';
import type { Field } from './fields.ts';

/** The component with scaling on, unless it has no such flag or sets that itself. For users' data in the page. */
export function withScaling(component: ComponentSpec, fields: readonly Field[]): ComponentSpec {
  // A flag with no default follows the run's preference.
  const flag = fields.find((field) => field.scales && field.default === false);
  return flag && component[flag.name] === undefined ? { ...component, [flag.name]: true } : component;
}
