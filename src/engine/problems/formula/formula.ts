import { InputError, mapAll, within } from '../../messages/errors.ts';
import { quote } from '../../messages/text.ts';
import { type Definition, withAlpha } from '../alpha.ts';
import { defineProblem } from '../problem.ts';
import { type Compiled, compileConstraint, compileObjective, type Scope } from './compile.ts';
import { CONSTANTS, FUNCTION_NAMES, NAME_PATTERN } from './language.ts';
import { formulaParameters, type FormulaParameters } from './parameters.ts';

const NAME = new RegExp(`^${NAME_PATTERN}$`, 'u');

/** They would be harmless here, but not as keys in a program that reads the run. */
const OBJECT_KEYS = ['__proto__', 'constructor', 'prototype'];
const RESERVED = new Set([...FUNCTION_NAMES, ...CONSTANTS.keys(), ...OBJECT_KEYS]);

/** Where each name first stands. */
const firstPlaces = (items: readonly { name: string }[]): Scope =>
  new Map(items.map(({ name }, i) => [name, i] as const).reverse());

function labelFault(name: string, index: number, places: Scope): string | undefined {
  if (name.trim() === '') return 'is empty; give a name';
  return places.get(name) === index ? undefined : `${quote(name)} is used twice; choose another name`;
}

function variableFault(name: string): string | undefined {
  if (RESERVED.has(name)) return `${quote(name)} is reserved; choose another name`;
  return NAME.test(name)
    ? undefined
    : `must start with a letter and hold only letters, digits and _, not ${quote(name)}`;
}

function boundsFault(lower: number, upper: number): string | undefined {
  if (lower >= upper) return `must be above the lower bound, ${lower}, not ${upper}`;
  return Number.isFinite(upper - lower) ? undefined : 'is too far from the lower bound; stay within 1e308 of it';
}

function checkFields({ variables, objectives }: FormulaParameters, scope: Scope): void {
  const objectivePlaces = firstPlaces(objectives);
  const faults = [
    ...variables.flatMap(({ name, lower, upper }, i) => [
      { path: ['variables', i, 'name'], message: labelFault(name, i, scope) ?? variableFault(name) },
      { path: ['variables', i, 'upper'], message: boundsFault(lower, upper) },
    ]),
    ...objectives.map(({ name }, m) => ({
      path: ['objectives', m, 'name'],
      message: labelFault(name, m, objectivePlaces),
    })),
  ].flatMap(({ path, message }) => (message ? [{ path, message }] : []));
  if (faults.length > 0) throw new InputError(faults);
}

/** Throws one error that names every field and formula at fault. */
function define(parameters: FormulaParameters): Definition {
  const { variables, objectives, constraints } = parameters;
  const scope = firstPlaces(variables);
  const compileAll = (list: string, items: { formula: string }[], compile: typeof compileObjective): Compiled[] =>
    mapAll(items, ({ formula }, i) => within([list, i, 'formula'], () => compile(formula, scope)));
  const [, values, limits] = mapAll(
    [
      () => (checkFields(parameters, scope), []),
      () => compileAll('objectives', objectives, compileObjective),
      () => compileAll('constraints', constraints, compileConstraint),
    ],
    (step) => step(),
  );
  const maximize = objectives.map((objective) => objective.maximize);
  return {
    objectives: objectives.length,
    constraints: constraints.length,
    lower: variables.map(({ lower }) => lower),
    upper: variables.map(({ upper }) => upper),
    variableNames: variables.map(({ name }) => name),
    objectiveNames: objectives.map(({ name }) => name),
    maximize,
    evaluate(x, f, g) {
      // Starting from 0 turns −0, which would not survive a run file, into 0.
      for (let m = 0; m < values.length; m++) f[m] = maximize[m] ? 0 - values[m](x) : 0 + values[m](x);
      for (let j = 0; j < limits.length; j++) g[j] = limits[j](x);
    },
  };
}

export const formulaProblem = defineProblem({
  id: 'formula',
  label: 'Your own formulas',
  family: 'Your own',
  summary: 'Type your own variables, objectives and constraints as formulas.',
  citation: 'Defined by the formulas in the spec',
  realWorld: true,
  parameters: formulaParameters,
  complete: (parameters) => (define(parameters), parameters),
  create: (parameters) => withAlpha(define(parameters), parameters.alpha),
});
