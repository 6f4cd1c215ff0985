import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  ['x1_width,f1_cost,f2_mass,g1_stress,time\n1,2,3,-1,9\n1,0,0,1,9\n', ['f1_cost', 'f2_mass'], ['x1_width']],
  ['X1 (mm);F1: Cost;F2: Mass\n1;2;3\n', ['F1: Cost', 'F2: Mass'], ['X1 (mm)']],
  ['x1_a,x2_b,cost,mass\n1,2,3,4\n', ['cost', 'mass'], ['x1_a', 'x2_b']],
  ['x1.width,f1.cost,f2.mass\n1,2,3\n', ['f1.cost', 'f2.mass'], ['x1.width']],
  ['x1Width,f1Cost,f2Mass\n1,2,3\n', ['f1Cost', 'f2Mass'], ['x1Width']],
  ['x86_time,VaR95 (%),size,fee\n1,2,3,4\n', ['x86_time', 'VaR95 (%)', 'size', 'fee'], []],
  ['F1Score,F2Score,latency\n1,2,3\n', ['F1Score', 'F2Score', 'latency'], []],
  ['f1_score,f2_score,latency\n1,2,3\n', ['f1_score', 'f2_score', 'latency'], []],
  ['f1_macro,f1_test,latency\n1,2,3\n', ['f1_macro', 'f1_test', 'latency'], []],
  ['x1_score,x2_score\n1,2\n', ['x1_score', 'x2_score'], []],
])('reads a letter and number before a name as its role, but not F-scores: %j', async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({ objectives, variables, usable: [0] });
});
