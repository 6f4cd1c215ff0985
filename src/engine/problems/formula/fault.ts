import { InputError } from '../../messages/errors.ts';

export type Span = [start: number, end: number];

/** An error at some characters of a formula. Messages count them from 1. */
export const fault = (span: Span, message: string): InputError =>
  new InputError([{ path: [], message: `at character ${span[0] + 1}, ${message}`, span }]);
