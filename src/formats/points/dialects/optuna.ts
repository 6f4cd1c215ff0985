/** The table that Optuna's `trials_dataframe()` gives. */
import { hasHeader, RUN_NAME, type Dialect, type Rule } from './dialect.ts';

const NAMED_CONSTRAINT = /^system_attrs_constraints:(.+)$/is;

const PREFIXED: Rule[] = [
  [/^params_(.+)$/is, 'variable'],
  // From 5.0. Optuna counts a trial that did not set such a constraint as meeting it.
  [NAMED_CONSTRAINT, 'constraint', { blankMeets: true }],
  [/^(?:system_attrs_)?constraints(?:_.+)?$/is, 'constraint'],
  [/^system_attrs_.*:generation$/i, 'generation'],
];

const RULES: Rule[] = [[/^values?(?:_(.+))?$/is, 'objective'], ...PREFIXED, [RUN_NAME, 'run'], [/^/, 'carried']];

export const optuna: Dialect = {
  naming(headers) {
    const own = /^(?:params_|state$|datetime_start$|system_attrs_)/i;
    if (hasHeader(headers, /^values?(?:_|$)/i) && hasHeader(headers, own))
      return { rules: RULES, source: "Optuna's table of trials" };
    // Its objectives may have been renamed.
    return hasHeader(headers, NAMED_CONSTRAINT) ? { rules: PREFIXED } : undefined;
  },
};
