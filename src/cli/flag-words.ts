import { listOf } from '../engine/messages/text.ts';

/** Not in a line that quotes an outside program. */
const MENTION = /\b[Tt]he option (?<!^ {2}\|.*)"([a-z-]+)"(?: or "([a-z-]+)")?/gm;

const flagsOf = (option?: string): string[] =>
  option === undefined ? [] : option === 'header' ? ['--header', '--no-header'] : [`--${option}`];

/** The reader of tables also serves the page, so it speaks of `the option "carry"`. Here that is `--carry`. */
export const withFlags = (sentence: string): string =>
  sentence.replace(MENTION, (_, first: string, second?: string) => listOf([first, second].flatMap(flagsOf), 'or'));
