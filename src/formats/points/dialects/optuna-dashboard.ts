/** The CSV that optuna-dashboard offers for download. */
import { hasHeader, type Dialect, type Rule } from './dialect.ts';

/** Its objectives are the columns left over, since a study may name them freely. */
const RULES: Rule[] = [
  [/^(?:|number|state|userattribute .+)$/is, 'carried'],
  [/^param (.+)$/is, 'variable'],
  [/^/, 'objective'],
];

export const optunaDashboard: Dialect = {
  naming: (headers) =>
    [/^number$/i, /^state$/i, /^(?:param |objective \d)/i].every((pattern) => hasHeader(headers, pattern))
      ? { rules: RULES, source: "optuna-dashboard's table of trials" }
      : undefined,
};
