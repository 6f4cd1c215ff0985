/** Dakota's tabular output: the evaluation and its interface, the variables, and then the responses. */
import type { Dialect, Rule } from './dialect.ts';

const OBJECTIVE = /^(?:obj_fn|response_fn|least_sq_term)_?\d+$/i;
const RESPONSE = /^(?:obj_fn|response_fn|least_sq_term|nln_(?:in)?eq_con)_?\d+$/i;

const RULES: Rule[] = [
  [OBJECTIVE, 'objective'],
  [/^nln_ineq_con_?\d+$/i, 'constraint'],
  [/^nln_eq_con_?\d+$/i, 'constraint', { feasible: { min: 0, max: 0 } }],
  [/^(?:%?eval_id|interface)$/i, 'carried'],
];

export const dakota: Dialect = {
  naming(headers) {
    if (!headers.some((header) => RESPONSE.test(header))) return undefined;
    // Where the objectives have names of their own, nothing tells them from the variables.
    const named = /^%?eval_id$/i.test(headers[0]) && headers.some((header) => OBJECTIVE.test(header));
    const inputs = headers.slice(0, named ? headers.findIndex((header) => RESPONSE.test(header)) : 0);
    return { rules: [...RULES, [{ exec: (header) => (inputs.includes(header) ? [header] : null) }, 'variable']] };
  },
};
