import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  [
    'run_id,experiment_id,status,metrics.rmse,metrics.time,params.depth,tags.n\nab,1,FINISHED,1,2,3,4\ncd,1,KILLED,0,0,3,4\n',
    ['rmse', 'time'],
    ['depth'],
  ],
  ['Params. (M),error\n25,3\n', ['Params. (M)', 'error'], []],
  ['Params.lr;loss;latency\n0,1;2;3\n', ['loss', 'latency'], ['lr']],
  [
    'Duration,Run ID,Source Type,Status,loss,size\n7.6s,ab,LOCAL,FINISHED,1,2\n1.2s,cd,LOCAL,FAILED,0,0\n',
    ['loss', 'size'],
    [],
  ],
])('tells parameters from metrics: %j', async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({ objectives, variables, usable: [0] });
});
