import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  [
    '%eval_id interface   width   depth obj_fn_1 obj_fn_2 nln_ineq_con_1 nln_eq_con_1\n1 NO_ID 1 2 3 4 -1 0\n2 NO_ID 1 2 0 0 1 0\n3 NO_ID 1 2 0 0 -1 -1\n',
    ['obj_fn_1', 'obj_fn_2'],
    ['width', 'depth'],
  ],
  ['eval_id,x1,mass,cost,NLN_INEQ_CON_1\n1,5,1,2,0\n2,5,0,0,3\n', ['mass', 'cost'], ['x1']],
])('reads the variables, objectives and constraints: %j', async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({ objectives, variables, usable: [0] });
});
