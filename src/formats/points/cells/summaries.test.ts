import { expect, it } from 'vitest';
import { front, read } from '../../testing/files.ts';

it.each([
  ['name,a,b\nx,1,4\ny,2,3\nMin,1,3\nMax,2,4\n', 2],
  ['Design;a;b\nx;1,0;4\ny;2,0;3\n;;\nMEAN;1,5;3,5\nStd. Dev.;0,7;0,7\nTotal:;3;7\n', 3],
  [',a,b\n0,1,4\n1,2,3\ncount,2,2\nmean,1.5,3.5\nstd,.7,.7\nmin,1,3\n25%,1.2,3.2\nmax,2,4\n', 6],
  ['id,name,a,b\n1,x,1,4\n2,y,2,3\n,Average,1.5,\n', 1],
  ['name a b\nx 1 4\ny 2 3\n\nmedian 1.5\n', 1],
  ['gen,f1,f2\n1,1,4\n1,2,3\nSum,3,7\n', 1],
  ['name,a,b\nx,1,4\ny,2,3\nMin.,1,3\n1st Qu.,1.25,3.25\nMean,1.5,3.5\n3rd Qu.,1.75,3.75\nMax.,2,4\n', 5],
  ['name,a,b\nx,1,4\ny,2,3\nmin,1,3\nBest,1,3\np95,2,4\nn,2,2\n', 4],
  ['name,a,b\nx,1,4\ny,2,3\nMean (n = 2),1.5,3.5\nSource: own tests,,\n', 2],
  ['name;a;b\nx;1,0;4 kg\ny;2;3 kg\nAverage;1,500;3,5 kg\n', 1],
  ['name,a,b\nx,1,4\ny,2,3\nTotal,3,3.5\n', 1],
  ['name,a,b\nx,1,4\ny,2,3\n\nTotal,9,1\n', 1],
  ['Strategy,a,b\nx,1,4\ny,2,3\nMin,1,3\nstd,0.7,0.7\n', 2],
  ['in:depth,out:a,out:b\n7,1,4\n8,2,3\nMin,1,3\n', 1],
  [
    JSON.stringify([
      { n: 'x', a: 1, b: 4 },
      { n: 'y', a: 2, b: 3 },
      { n: 'minimum', a: 1, b: 3 },
    ]),
    1,
  ],
])('sets aside the closing rows of %j', async (text, count) => {
  const { values, said, dataset } = await read(text);
  expect(values).toEqual([
    [1, 4],
    [2, 3],
  ]);
  expect(dataset.summaries).toBe(count);
  expect(said).toMatch(/set aside at the end.*"keep-summaries"/);
  expect(said).not.toContain('runs are merged');
});

it('finds them wherever a block of the file ends', async () => {
  for (let rows = 10_917; rows < 10_923; rows++) {
    expect(await front(`name,a,b\n${'x,5,5\n'.repeat(rows)}Min,1,1\nMean,2,2\nMax,3,3\n`)).toEqual([0]);
  }
});

it('can be switched off', async () => {
  expect(await front('name,a,b\nx,1,4\ny,2,3\nMin,1,3\n', { keepSummaries: true })).toEqual([2]);
});

it.each([
  ['a design called Max above others', 'name,a,b\nx,1,4\nMax,2,3\ny,3,1\n'],
  ['a last design called Total', 'brand,a,b\nShell,1,4\nEsso,2,3\nTotal,3,1\n'],
  ['a last design called Max', 'driver;a;b\nLea;1,5;4\nTom;2;3\nMax;2,5;1\n'],
  ['a last design called Mean', 'model,a,b\nForest,1,9\nRidge,4,5\nMean,20,0\n'],
  ['a last design called Best', 'name,a,b\nGood,1,4\nBetter,2,3\nBest,3,1\n'],
  ['a setting, by its header', 'pooling,a,b\ncls,1,4\nmean,2,3\nmax,3,1\n'],
  ['a setting that recurs', 'kind,a,b\nmax,1,4\nnone,2,3\nmax,3,1\n'],
  ['a setting that the rows are sorted by', 'kind,a,b\nnone,1,4\nmax,2,3\nmax,3,1\n'],
  ['a column of nothing else', 'kind,a,b\nmin,1,4\nmean,2,3\nmax,3,1\n'],
  ['models that are called as statistics are', 'model,a,b\nARIMA,1,4\nVAR,2,3\nSD,3,1\n'],
  ['a second label', 'name,kind,a,b\nx,cls,1,4\ny,mean,2,3\nz,max,3,1\n'],
])('keeps %s', async (_, text) => expect(await front(text)).toEqual([0, 1, 2]));

it('says why a row with such a label is a solution', async () => {
  expect((await read('brand,a,b\nShell,1,4\nEsso,2,3\nTotal,3,1\n')).said).toContain('"Total" is read as a solution');
});

it('counts a failed run above them as missing', async () => {
  expect((await read('name,a,b\nx,1,4\ny,2,3\nz,,\nMin,1,3\n')).dataset.summaries).toBe(1);
});
