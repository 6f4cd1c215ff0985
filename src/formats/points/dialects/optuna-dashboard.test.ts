import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it("reads optuna-dashboard's trials", async () => {
  const file = await read('Number,State,Objective 0,Objective 1,Param x\n0,COMPLETE,1,2,0.5\n1,FAIL,,,0.1\n');
  expect(file).toMatchObject({ objectives: ['Objective 0', 'Objective 1'], variables: ['x'], usable: [0] });
});
