/** The table that MLflow's `search_runs()` gives. */
import { hasHeader, type Dialect, type Rule } from './dialect.ts';

const RULES: Rule[] = [
  [/^params\.(.+)$/is, 'variable'],
  [/^metrics\.(.+)$/is, 'objective'],
  // Its "run" is one solution.
  [/^(?:run[ _]?(?:id|uuid)|tags\..+|start_time|end_time)$/is, 'carried'],
];

export const mlflow: Dialect = {
  naming: (headers) => (hasHeader(headers, /^(?:params|metrics)\./i) ? { rules: RULES } : undefined),
};
