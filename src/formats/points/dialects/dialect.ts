/** What the reader may know of one program's files. A dialect has only the parts that its program needs. */
import type { Entry } from '../cells/grid.ts';
import type { Role } from '../roles/layout.ts';
import type { ColumnInfo, Declaration } from '../roles/shape.ts';

/** The pattern's first group, if it has one, is the column's name without its prefix. */
export type Rule = [
  pattern: { exec(header: string): string[] | null },
  role: Role,
  more?: Pick<ColumnInfo, 'feasible' | 'blankMeets'>,
];

interface Naming {
  /** Tried in order, and before the names that any file may use. */
  rules: Rule[];
  /** What the file is, if its rules name all the objectives: "Optuna's table of trials". */
  source?: string;
}

export interface JsonTable {
  /** What the file is: "a table that pandas wrote". */
  source: string;
  names?: string[];
  count: number;
  valuesAt(row: number): unknown[];
}

export interface NumberedHeader {
  /** Tests a later row. */
  refutedBy?(row: Entry): boolean;
}

/** Each part gives undefined for another program's file. */
export interface Dialect {
  /** A table in a shape of the program's own. `text` is what `document` was parsed from. */
  jsonTable?(document: unknown, text: string): JsonTable | undefined;
  /** The names of the columns that a JSON document says are maximised. */
  maximised?(document: unknown): string[] | undefined;
  /** Reads the comments above the first of `rows`. */
  declaration?(comments: string, rows: readonly Entry[], notes: string[]): Declaration | undefined;
  /** For a first row that is a header although it holds numbers. With `refutedBy`, it is only passed over. */
  numberedHeader?(rows: readonly Entry[], unit: string, notes: string[]): NumberedHeader | undefined;
  naming?(headers: readonly string[]): Naming | undefined;
}

export const RUN_NAME = /^(?:run(?:[ _]?id)?|seed)$/i;

export const hasHeader = (headers: readonly string[], pattern: RegExp): boolean =>
  headers.some((header) => pattern.test(header));

export const repeat = (role: Role, count: number): Role[] => new Array<Role>(count).fill(role);
