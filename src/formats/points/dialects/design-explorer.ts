/** Design Explorer's data.csv, as Colibri writes it from Grasshopper. */
import { hasHeader, type Dialect, type Rule } from './dialect.ts';

const INPUT = /^in(?:put)?\s*:\s*(.+)$/is;
const OUTPUT = /^out(?:put)?\s*:\s*(.+)$/is;

const RULES: Rule[] = [
  [INPUT, 'variable'],
  [OUTPUT, 'objective'],
];

export const designExplorer: Dialect = {
  naming: (headers) => (hasHeader(headers, INPUT) || hasHeader(headers, OUTPUT) ? { rules: RULES } : undefined),
};
