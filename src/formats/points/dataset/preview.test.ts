import { expect, it } from 'vitest';
import { load } from '../../testing/files.ts';
import { withDirection, withRole } from '../roles/layout.ts';
import { inspectPoints } from './preview.ts';

it('follows a changed role or direction without reading again, and explains an unusable layout', async () => {
  const { table, layout } = await load('a,b,c\n1,2,0\n3,4,5\n,1,0\n');
  const changed = withDirection(withRole(layout, [2], 'constraint'), [1], true);
  const { preview, dataset } = inspectPoints({ table, layout: changed });
  expect(preview.counts).toMatchObject({ rows: 3, skipped: 1, infeasible: 1 });
  expect(dataset?.columns).toEqual({ objectives: ['a', 'b'], variables: [], maximize: [false, true] });

  const unusable = inspectPoints({ table, layout: withRole(changed, [0], 'variable') });
  expect(unusable.dataset).toBeUndefined();
  expect(unusable.preview.error).toContain('1 column of 3 would be objectives');
});
