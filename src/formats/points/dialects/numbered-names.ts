/** No one program's: a role's letter and number before a name, as in x1_width, f1_cost and g1_stress. */
import type { Dialect, Rule } from './dialect.ts';

const after = (letters: string): RegExp =>
  new RegExp(`^(?:${letters})_?(\\d+)(?:\\s*[_:=-]\\s*|\\s+|(?=[([])|\\.?(?=[a-z]{3}))\\S`, 'is');
const [OBJECTIVE, VARIABLE, CONSTRAINT] = ['f|obj', 'x|var', 'g|con'].map(after);

/** A classifier's F-scores. */
const SCORE = /^f_?\d+[\W_]*(?:score|measure|macro|micro|weighted)/i;

export const numberedNames: Dialect = {
  naming(headers) {
    const objectives = headers.map((header) => OBJECTIVE.exec(header)).filter((match) => match !== null);
    const numbers = new Set(objectives.map(([, number]) => number));
    const named = numbers.size > 1 && !objectives.every(({ input }) => SCORE.test(input));
    // Variables count from 0 or 1, which "x86_time" and "VaR95 (%)" do not.
    const inputs =
      headers.some((header) => Number(VARIABLE.exec(header)?.[1]) <= 1) &&
      headers.filter((header) => !VARIABLE.test(header)).length > 1;
    if (!named && !inputs) return undefined;
    const rules: Rule[] = [
      [VARIABLE, 'variable'],
      [CONSTRAINT, 'constraint'],
    ];
    return { rules: named ? [[OBJECTIVE, 'objective'], ...rules] : rules };
  },
};
