import { expect, it } from 'vitest';
import { workbook, type Content } from '../../../formats/testing/files.ts';
import { inspectData, loadDataset } from './data.ts';

const upload = (id: string, content: Content) => ({ id, name: id, content: new Blob([content as BlobPart]) });

/** With the keys that version 1 of the browser's store has, and no others. */
const storedLayout = (objectives: number[]) => ({
  objectives,
  maximize: [objectives[1]],
  variables: [],
  constraints: [],
});

it('gives a stored layout the columns and rows that it had', async () => {
  const file = upload('stored.csv', 'shape;a;b;state\n[1, 2];1,5;2;COMPLETE\n[3, 4];2;3;PRUNED\n');
  const dataset = await loadDataset({ file, syntax: { separator: 'semicolon' }, layout: storedLayout([1, 2]) });
  expect([dataset.columns.objectives, [...dataset.objectives.data]]).toEqual([
    ['a', 'b'],
    [1.5, -2, 2, -3],
  ]);
});

it('gives a stored layout the first sheet, even where the reader would now take another', async () => {
  const file = upload(
    'stored.xlsx',
    workbook(
      [
        ['id', 'a'],
        [5, 6],
      ],
      [
        ['c', 'd'],
        [1, 2],
      ],
    ),
  );
  const layout = storedLayout([0, 1]);
  expect((await inspectData({ file, syntax: {} })).parts?.chosen).toBe('S2');
  expect((await loadDataset({ file, syntax: {}, layout })).columns.objectives).toEqual(['id', 'a']);
  expect((await loadDataset({ file, syntax: { sheet: 'S2' }, layout })).columns.objectives).toEqual(['c', 'd']);
});
