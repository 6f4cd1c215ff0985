import { InputError } from '../../../engine/messages/errors.ts';

export const damaged = (kind: string): InputError =>
  new InputError(`The ${kind} is damaged or cut short; copy or save it again.`);

/** A decoder that meets bytes it cannot follow throws whatever it likes, and to the user all of that means one thing. */
export async function decoding<T>(kind: string, decode: () => T | Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(kind);
  }
}
