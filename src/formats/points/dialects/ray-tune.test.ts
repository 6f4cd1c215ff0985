import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  [
    'loss,size,timestamp,done,training_iteration,trial_id,time_this_iter_s,time_total_s,pid,iterations_since_restore,config/lr\n1,2,1735689600,False,3,a_0,4,5,6,3,0.1\n',
    ['loss', 'size'],
    ['lr'],
  ],
  ['[{"loss":1,"size":2,"time_this_iter_s":4,"config":{"lr":0.1}}]', ['loss', 'size'], ['lr']],
])("leaves out the settings and Ray's own records: %j", async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({ objectives, variables, usable: [0] });
});
