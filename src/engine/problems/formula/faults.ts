/** The faults of formulas and names that a field of the wrong form, such as a bound that is no number, would hide. */
import { InputError, type Issue } from '../../messages/errors.ts';
import { variableSchema } from '../../variables/schema.ts';
import { formulaProblem } from './formula.ts';
import { FORMULA_LIMITS } from './language.ts';
import { formulaParameters } from './parameters.ts';

type Item = Record<string, unknown>;

const itemsOf = (list: unknown): Item[] | undefined =>
  Array.isArray(list) ? list.map((item) => Object(item) as Item) : undefined;
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
const nameOf = ({ name }: Item): string => textOf(name).slice(0, FORMULA_LIMITS.nameLength);

/** Checks the problem with a sound stand-in for each malformed entry. */
export function hiddenFormulaFaults(given: Item): readonly Issue[] {
  const variables = itemsOf(given.variables);
  const malformed = new Set(variables?.filter((variable) => !variableSchema.safeParse(variable).success));
  const { data } = formulaParameters.safeParse({
    variables: variables?.map((item) => (malformed.has(item) ? { name: nameOf(item), lower: 0, upper: 1 } : item)),
    objectives: itemsOf(given.objectives)?.map((item) => ({ name: nameOf(item), formula: textOf(item.formula) })),
    constraints: itemsOf(given.constraints)?.map((item) => ({ formula: textOf(item.formula) })),
  });
  if (!data) return [];
  try {
    formulaProblem.complete?.(data, {});
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A stand-in has no choices, so a formula that uses such a variable cannot be judged yet.
    const unknown = [...malformed]
      .filter(({ type }) => type !== undefined && type !== 'real' && type !== 'integer')
      .map(nameOf);
    return error.issues.filter(({ path: [list, index, field] }) => {
      if (field !== 'formula') return true;
      const { formula } = data[list as 'objectives' | 'constraints'][Number(index)];
      return !formula.split(/[^\p{L}\p{N}_]+/u).some((word) => word && unknown.includes(word));
    });
  }
}
