import { getSystemErrorMap } from 'node:util';
import { InputError } from '../engine/messages/errors.ts';

/** Turns the operating system's refusal into a message that starts with `attempt`; other errors pass unchanged. */
export function explainSystemError(error: unknown, attempt: string): unknown {
  const { errno } = Object(error) as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause ? new InputError(`${attempt}: ${cause}.`) : error;
}
