/** Conditions on columns, as the option "where" spells them: `Cost <= 20000`. */
import { InputError, within } from '../../../engine/messages/errors.ts';
import { quote } from '../../../engine/messages/text.ts';
import { PLAIN_STYLE, plainSpelling } from '../cells/numbers.ts';
import { findColumns } from './find-columns.ts';
import type { Condition, Layout } from './layout.ts';
import { columnNames, type Shape } from './shape.ts';

const RELATION = /<=|>=|!=|==|<|>|=/g;

function conditionAt(shape: Shape, names: readonly string[], text: string, sign: RegExpExecArray): Condition {
  const reference = text.slice(0, sign.index).trim();
  const [column, another] = findColumns(shape, names, reference);
  if (another !== undefined) throw new InputError(`${quote(reference)} is several columns; name one`);
  const relation = (sign[0] === '==' ? '=' : sign[0]) as Condition['relation'];
  return { column, relation, value: text.slice(sign.index + sign[0].length).trim() };
}

/** A name or a value may itself hold a sign, so the longest start that is a column counts. */
export function parseCondition(shape: Shape, names: readonly string[], text: string): Condition {
  let fault = new InputError(`${quote(text)} is no condition; write a column, one of < <= > >= = != and a value`);
  for (const sign of [...text.matchAll(RELATION)].reverse()) {
    try {
      return conditionAt(shape, names, text, sign);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error;
    }
  }
  throw fault;
}

function withNumber(condition: Condition): Condition {
  const { relation, value } = condition;
  if (relation === '=' || relation === '!=') return condition;
  const number = Number(plainSpelling(String(value), PLAIN_STYLE));
  if (Number.isFinite(number)) return { ...condition, value: number };
  throw new InputError(`${relation} needs a number such as 20000 or 0.5, not ${quote(value)}; words take = and !=`);
}

export function withConditions(shape: Shape, layout: Layout, texts: readonly string[] = []): Layout {
  if (texts.length === 0) return layout;
  const names = columnNames(shape, layout);
  const where = within(['where'], () => texts.map((text) => withNumber(parseCondition(shape, names, text))));
  return { ...layout, where };
}
