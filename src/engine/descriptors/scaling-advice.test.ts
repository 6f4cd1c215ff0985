import { expect, it } from 'vitest';
import { sphere } from '../archivers/testing/streams.ts';
import { createArchiver } from '../library/archiver.ts';
import { select } from '../library/sets.ts';
import { fromVectors } from '../points/points.ts';
import { selections } from '../selection/registry.ts';
import { scalingAdvice } from './scaling-advice.ts';

const line = (ratio) => [0, 0.5, 1].map((share) => [share, ratio * (1 - share), 7]);

function adviceOf(spec, points) {
  const archiver = createArchiver(spec, { objectives: 3 });
  archiver.add(points);
  return archiver.advice();
}

it.each(['decomposition', 'multi-level-grid'])('points %s to its flag where ranges differ tenfold', (id) => {
  expect(adviceOf({ id }, line(4321))).toMatch(/about 4,300 times another.*give "normalize": true\.$/);
  expect(adviceOf({ id }, line(1e300))).toMatch('at least a billion times');
  expect(adviceOf({ id }, line(9))).toBeUndefined();
  expect(adviceOf({ id }, [])).toBeUndefined();
  expect(adviceOf({ id, normalize: true }, line(4321))).toBeUndefined();
});

it('says nothing of an archiver that needs no scaling', () => {
  expect(adviceOf({ id: 'hausdorff' }, line(4321))).toBeUndefined();
});

it("points the preference selection to a flag that does free it of units, in the caller's words", () => {
  const spell = (flag) => `--set ${flag}=true`;
  expect(scalingAdvice(selections, { id: 'preference' }, fromVectors(line(50)), spell)).toMatch('--set normalize=true');
  const choose = (factor, normalize) => {
    const stretch = ([a, b, c]) => [a, factor * b, c];
    const goal = { point: stretch([0.5, 0.5, 0.5]), radius: 0.3, normalize };
    return select(sphere(200, 3, 1).map(stretch), { id: 'preference', k: 6, ...goal });
  };
  expect(choose(1024, true)).toEqual(choose(1, true));
  expect(choose(1024, false)).not.toEqual(choose(1, false));
});
