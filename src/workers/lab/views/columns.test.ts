import { expect, it } from 'vitest';
import { evaluationsCsv } from '../../../formats/run-csv.ts';
import { checkFormat } from '../../../formats/run-file/check.ts';
import { restoreRun } from '../../../formats/run-file/read.ts';
import { writeRunFile } from '../../../formats/run-file/write.ts';
import { analyse, joined, load } from '../../../formats/testing/files.ts';
import { nameColumn } from './columns.ts';
import { storyOf } from './story.ts';

const TEXT =
  'Design,f1,f2,price,state\nA,1,3,$10,ok\nB,4,4,$9,ok\nC,0,0,$8,PRUNED\nD,3,1,$7,ok\nE,3,1,$6,ok\nMin,0,0,,\n';
const spec = (shuffle: boolean) => ({
  problem: { id: 'data', shuffle },
  archivers: [{ id: 'unbounded' }],
  history: 'full',
});

it('names the rows of a shuffled replay, in its run file and after that is opened', async () => {
  const analysis = analyse(spec(true), await load(TEXT));
  const file = JSON.parse(JSON.stringify(writeRunFile(analysis)));
  const [{ rows, dataRows, names }] = file.archives;
  expect(names).toEqual(dataRows.map((row: number) => 'ABCDE'[row]));
  expect(names).toHaveLength(2);
  const column = nameColumn(restoreRun(checkFormat(file)).recording);
  expect([column?.name, rows.map(column?.valueOf)]).toEqual(['Design', names]);
  expect(joined(evaluationsCsv(analysis.recording))).toMatch(/,name\n0,.*,A\n1,.*,B\n/);
});

it("tells a row's story with names, its ties and its units", async () => {
  const analysis = analyse(spec(false), await load(TEXT, { keepTies: true }));
  const { names = {}, dominator = NaN } = storyOf(analysis, 1);
  expect([names[1], names[dominator]]).toEqual(['B', 'ABCDE'[dominator]]);
  expect(storyOf(analysis, 2).unfinished).toBe(true);
  expect(storyOf(analysis, 3).details.slice(0, 2)).toEqual([
    { name: 'Tied with', value: 'E' },
    { name: 'price ($)', value: 7 },
  ]);
});
