/**
 * Checks a formula's characters, brackets and neighbouring tokens before it is parsed. The parser knows more of
 * JavaScript than a formula may use, and its own messages do not say how to mend anything.
 */
import { formatCount, quote } from '../../messages/text.ts';
import { fault, type Span } from './fault.ts';
import { FORMULA_LIMITS, NAME_PATTERN } from './language.ts';

/** Typeset forms of the operators, each as long as its plain form, so that positions hold. */
const PLAIN: Record<string, string> = { '−': '-', '–': '-', '×': '*', '·': '*', '⋅': '*', '÷': '/' };

const PATTERNS = {
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  name: NAME_PATTERN,
  comparison: '[<>=!]=|=[<>]|[<>=≤≥≠]',
  operator: String.raw`\*\*|[-+*/^]`,
  open: String.raw`\(`,
  close: String.raw`\)`,
  comma: ',',
  other: String.raw`\S`,
};
type Kind = keyof typeof PATTERNS;
const KINDS = Object.keys(PATTERNS) as Kind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'gu');

export interface Token {
  kind: Kind;
  text: string;
  span: Span;
}

const ADVICE: [characters: string, advice: string][] = [
  ['[]{}', 'use round brackets, and give each variable a name of its own'],
  ['"\'`', 'write names without quotes'],
  ['.', 'a point belongs only in a number such as 0.5'],
  ['⁰¹²³⁴⁵⁶⁷⁸⁹', 'write a power as x^2'],
  ['√', 'write sqrt(x)'],
  ['|', 'write an absolute value as abs(x)'],
];

function adviceOn(character: string): string {
  const found = ADVICE.find(([characters]) => characters.includes(character));
  return found?.[1] ?? 'use numbers, names, round brackets and + - * / ^';
}

const endsValue = (token?: Token): boolean => ['number', 'name', 'close'].includes(token?.kind ?? '');

function checkNeighbours(previous: Token | undefined, { kind, text, span }: Token): void {
  if (kind === 'other') throw fault(span, `${quote(text)} cannot be used; ${adviceOn(text)}`);
  if (kind === 'number' || kind === 'name' || kind === 'open') {
    if (!endsValue(previous) || (kind === 'open' && previous?.kind === 'name')) return;
    throw fault(span, `an operator is missing before ${quote(text)}; write * to multiply`);
  }
  const sign = text === '-' || text === '+';
  if (!sign && !endsValue(previous))
    throw fault(span, `a value is missing before ${quote(text)}; add a number or a name`);
}

function checkTokens(tokens: readonly Token[]): void {
  const open: { span: Span; call: boolean }[] = [];
  tokens.forEach((token, i) => {
    const { kind, text, span } = token;
    if (kind === 'close' && !open.pop()) throw fault(span, '")" closes no bracket; remove it, or add "(" before it');
    checkNeighbours(tokens[i - 1], token);
    if (kind === 'open' && open.push({ span, call: tokens[i - 1]?.kind === 'name' }) > FORMULA_LIMITS.depth) {
      throw fault(span, `brackets are more than ${FORMULA_LIMITS.depth} deep; nest fewer`);
    }
    if (kind === 'comma' && !open.at(-1)?.call) {
      throw fault(span, 'a comma only separates the arguments of a function; write decimals as 1.5');
    }
    if (kind === 'comparison' && open.length > 0) {
      throw fault(open[0].span, `"(" is not closed before ${quote(text)}; add ")"`);
    }
  });
  const last = tokens[tokens.length - 1];
  if (!endsValue(last)) throw fault(last.span, `a value is missing after ${quote(last.text)}; add a number or a name`);
  if (open.length > 0) throw fault(open[open.length - 1].span, '"(" is never closed; add ")"');
}

/** The formula with plain operators and spaces in the same positions, and its comparison signs. */
export function checkSpelling(formula: string, example: string): { text: string; comparisons: Token[] } {
  const { length } = FORMULA_LIMITS;
  if (formula.length > length) {
    throw fault(
      [length, formula.length],
      `the formula passes the limit of ${formatCount(length)} characters; shorten it`,
    );
  }
  const text = formula.replace(/./gs, (character) => (/\s/.test(character) ? ' ' : (PLAIN[character] ?? character)));
  const tokens = Array.from(text.matchAll(TOKEN), (match): Token => {
    const span: Span = [match.index, match.index + match[0].length];
    return { kind: KINDS[match.slice(1).indexOf(match[0])], text: match[0], span };
  });
  if (tokens.length === 0) throw fault([0, formula.length], `a formula is missing; write one such as ${example}`);
  checkTokens(tokens);
  return { text, comparisons: tokens.filter(({ kind }) => kind === 'comparison') };
}
