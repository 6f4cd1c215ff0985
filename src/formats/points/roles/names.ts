/** What a header says of its columns. */
import { RUN_NAME, type Rule } from '../dialects/dialect.ts';
import { askDialects } from '../dialects/registry.ts';
import type { Role } from './layout.ts';

export interface NamedColumn {
  /** Undefined where the name says nothing. */
  role?: Role;
  /** Without the prefix that gave its role. */
  name: string;
  maximize?: boolean;
  /** The lab's own prefix gave the role, which nothing overrules. */
  fixed?: boolean;
  more?: Rule[2];
}

/** The lab's own export. The prefix holds whatever else the header looks like. */
const PREFIXED = /^(min|max|var):(.+)$/s;

const ORDINARY: Rule[] = [
  [/^params_(.+)$/s, 'variable'],
  [/^(?:f|obj|objectives?)[ _.]?[[(]?\d+[\])]?$/i, 'objective'],
  [/^(?:x|var|variables?)[ _.]?[[(]?\d+[\])]?$/i, 'variable'],
  [/^(?:(?:g|cv|con|constr|constraints?)[ _.]?[[(]?\d+[\])]?|cv|(?:constraint[ _]?)?violation)$/i, 'constraint'],
  [/^(?:n_)?gen(?:eration)?$/i, 'generation'],
  [RUN_NAME, 'run'],
  [/^(?:|#|unnamed: \d+|id|idx|index|row|no\.?|nr\.?|number|trial|solution|.+[ _]id)$/i, 'carried'],
  [/^(?:(?:n_)?eval(?:uation)?|iter(?:ation)?|nfe)$/i, 'carried'],
  [/[a-z]I[dD]$/, 'carried'],
];

/** "trialIndex", "[Trial index]" and "trial_index" all give trial and index. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}#]+/gu) ?? [];

/** `source` names the program whose convention the header follows. */
export function readNames(headers: readonly string[]): { columns: NamedColumn[]; source?: string } {
  const { rules: own = [], source } = askDialects((dialect) => dialect.naming?.(headers)) ?? {};
  const rules = [...own, ...ORDINARY];
  const columns = headers.map((header): NamedColumn => {
    const [, prefix, rest] = PREFIXED.exec(header) ?? [];
    if (prefix)
      return { role: prefix === 'var' ? 'variable' : 'objective', name: rest, maximize: prefix === 'max', fixed: true };
    for (const [pattern, role, more] of rules) {
      const match = pattern.exec(header);
      // "values_0" is a better name than "0".
      if (match) return { role, more, name: match[1] && !/^\d+$/.test(match[1]) ? match[1] : header };
    }
    return { name: header };
  });
  return { columns, source };
}

/** The header that reads back as `name` in its role: the name alone if that says it all, as "f1" does. */
export function headerFor(name: string, prefix: 'min' | 'max' | 'var'): string {
  const [read] = readNames([name]).columns;
  const plain = prefix !== 'max' && read.name === name && read.role === (prefix === 'var' ? 'variable' : 'objective');
  return plain ? name : `${prefix}:${name}`;
}
