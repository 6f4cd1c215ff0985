import { expect, it } from 'vitest';
import { boundSentence, lossSentence } from './sentence.ts';

const subject = { size: 10, among: 25_000, names: ['cost', 'mass'] };

it('rounds a loss up, so that the sentence stays true', () => {
  expect(lossSentence({ loss: 0.040001, margins: [1200.2, 0.1 + 0.2] }, subject)).toBe(
    "Whichever of the 25,000 you prefer, one of these 10 is worse by at most 4.01% of each objective's range (cost 1,210, mass 0.3).",
  );
  expect(lossSentence({ loss: 0.99901, margins: [1.2301e-9, 0] }, subject)).toMatch(/ 100% .*cost 1.24e-9, mass 0\)/);
});

it('says so when nothing is lost', () => {
  expect(lossSentence({ loss: 0, margins: [0, 0] }, subject)).toMatch(/is as good or better in every objective\.$/);
});

it('rounds a lower bound down', () => {
  expect(boundSentence(0.2, 0.12999, 10)).toBe('No choice of 10 loses less than 12.9%.');
  expect(boundSentence(0.2, 0.2, 10, true)).toBe('No choice of 10 with the pinned ones loses less.');
  expect(boundSentence(0, 0, 10)).toBeUndefined();
});
