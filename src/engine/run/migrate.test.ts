import { expect, it } from 'vitest';
import { migrateSpec } from './migrate.ts';
import { planRun } from './plan.ts';

const archiver = { id: 'hausdorff', size: 20 };
const { spec } = planRun({
  problem: { id: 'maf3' },
  algorithm: { id: 'spea2', archiver },
  archivers: [archiver, { id: 'tight' }],
});

it("gives a stored spec from before the collapse reset the paper's archiver, also inside SPEA2", () => {
  const text = JSON.stringify(spec);
  const older = JSON.parse(text.replaceAll(',"resetOnCollapse":true', ''));
  const expected = JSON.parse(text.replaceAll('"resetOnCollapse":true', '"resetOnCollapse":false'));
  expect(expected).not.toEqual(spec);
  expect(planRun(migrateSpec(older)).spec).toEqual(expected);
});

it('leaves a newer spec, one that was never resolved, and what is no spec', () => {
  for (const other of [spec, { archivers: [archiver] }, null, 'x', { archivers: [null, 3], algorithm: null }]) {
    expect(migrateSpec(other)).toEqual(other);
  }
});
