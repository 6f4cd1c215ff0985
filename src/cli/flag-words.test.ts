import { expect, it } from 'vitest';
import { quote } from '../engine/messages/text.ts';
import { withFlags } from './flag-words.ts';

it.each([
  ['If more is better, use the option "maximize".', 'If more is better, use --maximize.'],
  ['The option "keep-summaries" reads them.', '--keep-summaries reads them.'],
  ['Set the option "header" or "skip".', 'Set --header, --no-header or --skip.'],
])('words %s for a command line', (sentence, expected) => {
  expect(withFlags(sentence)).toBe(expected);
});

it("leaves a user's quoted text alone", () => {
  const sentence = `${quote('the option "a"')} is not a number.\n  | the option "b" is unknown`;
  expect(withFlags(sentence)).toBe(sentence);
});
