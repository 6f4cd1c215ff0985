import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

it.each([
  ['state', 'COMPLETE', 'PRUNED'],
  ['Status', 'finished', 'Killed'],
  ['trial_status', 'COMPLETED', 'EARLY_STOPPED'],
  ['jobState', 'no errors', 'failed: out of memory'],
  ['Run Status', '', 'not started'],
  ['STATE', 'TrialState.COMPLETE', 'TrialState.WAITING'],
  ['solver.status', 'TERMINATED', 'Not converged'],
  ['Status (solver)', 'OK', 'ERR'],
  ['status', 'Terminated', 'Terminated with error'],
  ['status', 'converged', 'did not converge'],
  ['status', 'StatusType.SUCCESS', 'StatusType.MEMORYOUT'],
  ['trial_status', 'COMPLETED', 'CANDIDATE'],
  ['exitstatus', 'completed with errors', 'runtime error'],
])('sets aside a row whose %s is not %j but %j', async (header, good, bad) => {
  const text = `a;b;${header}\n2;2;${good}\n1;1;${bad}\n`;
  expect(await read(text)).toMatchObject({
    usable: [0],
    said: expect.stringMatching(/1 row is set aside as unfinished/),
  });
  expect(await front(text, { carry: [header] })).toEqual([1]);
});

it('reads no cell of an unfinished row, and finds one after thousands of finished ones', async () => {
  expect(await front(`f1,f2,g1,state\n${'2,2,0,ok\n'.repeat(1500)}see log,1,see log,FAIL\n1,1,0,RUNNING\n`)).toEqual([
    0,
  ]);
});

it('counts a status of infeasible as that', async () => {
  expect((await read('a,b,status\n2,2,optimal\n1,1,Infeasible\n')).said).toContain('1 row is infeasible');
});

it('takes a column of another name when asked', async () => {
  const text = 'a,b,outcome\n2,2,ok\n1,1,crashed\n';
  expect([await front(text), await front(text, { status: ['outcome'] })]).toEqual([[1], [0]]);
});

it('leaves other kinds of state alone', async () => {
  expect((await read('state,a,b\nTexas,1,2\nNew York,2,1\n')).dataset.layout).toMatchObject({
    name: 0,
    status: undefined,
  });
  expect((await read('number,values_0,values_1,params_state\n0,1,2,waiting\n')).usable).toEqual([0]);
});

it.each([
  ['Status', 'baseline', 'candidate'],
  ['status', 'approved', 'pending'],
  ['status', 'available', 'reserved'],
  ['status', 'standard', 'fail-safe'],
  ['estate', 'Oak Hill', 'Lost Valley'],
])('sets nothing aside where %s is %j or %j', async (header, first, second) => {
  expect(await front(`a,b,${header}\n2,2,${first}\n1,1,${second}\n`)).toEqual([1]);
});
