/** What the reader may know of one program's files. A dialect has only the parts that its program needs. */
import type { Entry } from '../cells/grid.ts';
import type { Layout, Role } from '../roles/layout.ts';
import type { ColumnInfo } from '../roles/shape.ts';

/** The pattern's first group, if it has one, is the column's name without its prefix. */
export type Rule = [pattern: RegExp, role: Role];

export interface Naming {
  /** Tried in order, and before the names that any file may use. */
  rules: Rule[];
  /** What the file is, if its rules name all the objectives: "Optuna's table of trials". */
  source?: string;
}

export interface Declaration {
  columns: Omit<ColumnInfo, 'numeric'>[];
  guess: Layout;
  /** How many cells a row must have, if it may lack the last columns. */
  required?: number;
}

/** Each part gives undefined for another program's file. */
export interface Dialect {
  /** The names of the columns that a JSON document says are maximised. */
  maximised?(document: unknown): string[] | undefined;
  /** Reads the comments above the first row, which has `width` cells. */
  declaration?(comments: string, width: number, notes: string[]): Declaration | undefined;
  /** Whether the first of `rows` is a header although it holds numbers. */
  numberedHeader?(rows: readonly Entry[], unit: string, notes: string[]): true | undefined;
  naming?(headers: readonly string[]): Naming | undefined;
}

export const RUN_NAME = /^(?:run(?:[ _]?id)?|seed)$/i;

export const hasHeader = (headers: readonly string[], pattern: RegExp): boolean =>
  headers.some((header) => pattern.test(header));

export const repeat = (role: Role, count: number): Role[] => new Array<Role>(count).fill(role);
