import { expect, it } from 'vitest';
import { Random } from '../../numbers/random.ts';
import { subsets } from '../../testing/brute-force.ts';
import { SetCover } from './set-cover.ts';

const elements = [...Array(40).keys()];

it('finds a cover by k sets exactly where there is one, and with too little work never says that there is none', () => {
  const random = new Random(1);
  const verdicts = new Set();
  for (let trial = 0; trial < 60; trial++) {
    const sets = Array.from({ length: 12 }, (_, id) => ({ id, elements: elements.filter(() => random.next() < 0.45) }));
    const covers = (ids: number[]) => new Set(ids.flatMap((id) => sets[id].elements)).size === elements.length;
    const k = 3 + (trial % 2);
    const possible = subsets(12, k).some(covers);
    const verdict = new SetCover(1e6).decide(sets, elements.length, k);
    if (possible) expect(Array.isArray(verdict) && verdict.length <= k && covers(verdict)).toBe(true);
    else expect(verdict).toBe('impossible');
    for (const work of possible ? [10, 200, 1000] : []) {
      expect(new SetCover(work).decide(sets, elements.length, k)).not.toBe('impossible');
    }
    verdicts.add(possible);
  }
  expect(verdicts.size).toBe(2);
});
