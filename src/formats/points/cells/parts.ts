/** The choice among a file's tables: its sheets, studies or matrices. */
import { InputError } from '../../../engine/messages/errors.ts';
import { listOf, quote } from '../../../engine/messages/text.ts';
import type { Parts } from '../roles/shape.ts';

type Kind = Parts['kind'];

const PLURALS = { sheet: 'sheets', study: 'studies', matrix: 'matrices' };
const LISTED = 20;

const listed = (names: readonly string[], conjunction: 'and' | 'or'): string =>
  listOf([...names.slice(0, LISTED).map(quote), ...(names.length > LISTED ? ['others'] : [])], conjunction);

/** Nothing in the file says which of its tables is meant. */
export class OpenChoice extends InputError {
  readonly kind: Kind;
  readonly names: readonly string[];

  constructor(kind: Kind, names: readonly string[]) {
    super(`The file holds several ${PLURALS[kind]}, ${listed(names, 'and')}. Choose one with the option "${kind}".`);
    this.kind = kind;
    this.names = names;
  }
}

/** The name as the file spells it. */
export function findPart(kind: Kind, names: readonly string[], wanted: string): string {
  const fold = (name: string): string => name.normalize('NFC').trim().toLowerCase();
  const found = names.includes(wanted) ? wanted : names.find((name) => fold(name) === fold(wanted));
  if (found !== undefined) return found;
  throw new InputError(`${quote(wanted)} is not a ${kind} of this file; use ${listed(names, 'or')}`, [kind]);
}

/** The `wanted` one, or else the only one of the `likely` ones. */
export function choosePart(kind: Kind, names: string[], likely: readonly string[], wanted?: string): Parts {
  if (wanted !== undefined) return { kind, names, chosen: findPart(kind, names, wanted) };
  if (likely.length > 1) throw new OpenChoice(kind, likely);
  return { kind, names, chosen: likely[0] };
}

export function describeParts({ kind, names, chosen }: Parts): string {
  const others = names.filter((name) => name !== chosen);
  const rest = others.length > 0 ? `, not ${listed(others, 'or')}; the option "${kind}" chooses another` : '';
  return `The ${kind} ${quote(chosen)} is read${rest}.`;
}
