import { expect, it } from 'vitest';
import { Random } from '../numbers/random.ts';
import { RankList } from './rank-list.ts';

it.each([1, 31, 32, 33, 1024, 40_000])('keeps the order of a sorted array among %i ranks', (count) => {
  const random = new Random(count);
  const list = new RankList(count);
  const plain = [0, count + 1];
  for (let step = 0; step < 1000; step++) {
    const rank = 1 + random.below(count);
    const place = plain.findIndex((listed) => listed >= rank);
    const previous = list.before(rank);
    expect([previous, list.next[previous]]).toEqual(plain.slice(place - 1, place + 1));
    if (plain[place] <= count && (plain[place] === rank || random.next() < 0.4)) {
      list.removeAfter(previous);
      plain.splice(place, 1);
    } else {
      list.insertAfter(previous, rank);
      plain.splice(place, 0, rank);
    }
  }
});
