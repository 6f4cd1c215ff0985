import { expect, it } from 'vitest';
import { toVectors } from '../../../engine/points/points.ts';
import { front, read } from '../../testing/files.ts';

it("reads Optuna's trials", async () => {
  const text = `,number,values_time,values_score,params_kind,params_rate,system_attrs_constraints,state
0,0,5,0.9,tanh,0.1,"(-0.5, 0.0)",COMPLETE
1,1,,,relu,0.2,,PRUNED
2,2,1,0.99,relu,0.3,"(-1.0, 0.25)",COMPLETE
3,3,2,0.5,relu,0.4,"(-0.1,)",COMPLETE
`;
  const file = await read(text, { maximize: ['values_score'] });
  expect(file).toMatchObject({
    objectives: ['time', 'score'],
    maximize: [false, true],
    variables: ['rate'],
    usable: [0, 3],
  });
  expect(file.said).toMatch(/1 row is infeasible[^]*1 row is set aside as unfinished/);
  expect(toVectors(file.dataset.objectives)[0]).toEqual([5, -0.9]);
});

it('reads named constraints, which a trial that did not set them meets', async () => {
  const text =
    'number;values_0;values_1;system_attrs_constraints:stress;system_attrs_constraints:a b\n0;1;1;0,5;0\n1;2;3;-1;\n2;3;2;0;2\n';
  expect(await front(text)).toEqual([1]);
  expect(await front(text.replace('values_0;values_1', 'cost;mass'))).toEqual([1]);
});
