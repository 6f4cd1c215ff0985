/** Puts a failure into words that say what to do. */
import { messageOf } from '../../engine/messages/errors.ts';
import { Interrupted } from '../../workers/connection.ts';
import { complain } from './notices.ts';

const REMEDIES: [RegExp, string][] = [
  [
    /could not be loaded|dynamically imported module|importing a module script|preload CSS/i,
    'Check that the lab is still being served, and reload the page.',
  ],
  // The engine's own refusals say what to do.
  [/WebAssembly (is switched off|with SIMD|could not get)/, ''],
  [/WebAssembly/, 'Switch WebAssembly on for this site, or use another browser, and reload the page.'],
  [/allocation failed|out of memory/i, 'Close other tabs or make the run smaller, or use the command line.'],
];

/** The cause, as a sentence, and its remedy. Bad input says by itself what would be right. */
export function explain(error: unknown): string {
  const cause = (messageOf(error) || 'no cause was given').replace(/[^.!?]$/, '$&.');
  if (error instanceof Error && error.name === 'InputError') return cause;
  const remedy = REMEDIES.find(([pattern]) => pattern.test(cause))?.[1];
  return `${cause} ${remedy ?? 'Try again, and reload the page if it happens again.'}`.trimEnd();
}

/** Work that the user cancelled has not failed. */
export function reportFailure(what: string, error: unknown): void {
  if (!(error instanceof Interrupted) || error.crashed) complain(`${what}: ${explain(error)}`);
}
