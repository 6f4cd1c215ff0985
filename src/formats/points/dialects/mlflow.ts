/** The table that MLflow's `search_runs()` gives, and the one that its page offers, whose metrics have no prefix. */
import { hasHeader, type Dialect, type Rule } from './dialect.ts';

const RULES: Rule[] = [
  // "Params. (M)" is a model's size.
  [/^params\.([^\s([].*)$/is, 'variable'],
  [/^metrics\.(.+)$/is, 'objective'],
  // Its "run" is one solution.
  [/^(?:run[ _]?(?:id|uuid)|tags\..+|(?:start|end)[ _]time|duration)$/is, 'carried'],
];

export const mlflow: Dialect = {
  naming: (headers) =>
    hasHeader(headers, /^(?:params\.[^\s([]|metrics\.|source type$)/i) ? { rules: RULES } : undefined,
};
