/** A released spec keeps its bits. An entry changes only with a correction that docs/upgrading.md names. */
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import released from './fixtures/released-results.json';
import { run } from './index.ts';

const digest = ({ rows, objectives, variables }) =>
  createHash('sha256')
    .update(JSON.stringify([rows, objectives, variables]))
    .digest('hex')
    .slice(0, 16);

it.each(Object.entries(released))('%s gives the released result', (_, { spec, evaluations, sets }) => {
  const result = run(spec);
  const found = [result.population, ...result.archives.flatMap((archive) => [archive, ...(archive.selections ?? [])])];
  expect(result.evaluations).toBe(evaluations);
  expect(found.map((set) => ({ size: set.rows.length, digest: digest(set), indicators: set.indicators }))).toEqual(
    sets,
  );
});
