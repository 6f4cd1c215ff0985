/** The table that Optuna's `trials_dataframe()` gives. */
import { hasHeader, RUN_NAME, type Dialect, type Rule } from './dialect.ts';

const RULES: Rule[] = [
  [/^values?(?:_(.+))?$/is, 'objective'],
  [/^params_(.+)$/is, 'variable'],
  [/^(?:system_attrs_)?constraints(?:_.+)?$/is, 'constraint'],
  [/^system_attrs_.*:generation$/i, 'generation'],
  [RUN_NAME, 'run'],
  [/^/, 'carried'],
];

export const optuna: Dialect = {
  naming: (headers) =>
    hasHeader(headers, /^values?(?:_|$)/i) && hasHeader(headers, /^(?:params_|state$|datetime_start$)/i)
      ? { rules: RULES, source: "Optuna's table of trials" }
      : undefined,
};
