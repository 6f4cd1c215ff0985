import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { openPoints } from '../../formats/points/open.ts';
import { needsOf, survey } from './survey.ts';

async function surveyOf(text: string, mostValues?: number) {
  const stream = await openPoints(Readable.from([Buffer.from(text)]));
  return survey(stream, stream.shape.guess, { batch: 2, extent: true, mostValues });
}

it('asks for a first pass only where the archiver needs one', () => {
  expect(needsOf({ id: 'hausdorff' }, 2)).toEqual({ extent: true, generations: false });
  expect(needsOf({ id: 'hausdorff', delta: 0.1 }, 2)).toEqual({ extent: false, generations: false });
  expect(needsOf({ id: 'crowding' }, 2)).toEqual({ extent: false, generations: true });
});

it('finds the extent of the non-dominated rows alone', async () => {
  expect(await surveyOf('1 9\n1 5\n8 2\n4 2\n3 3\n')).toEqual({ extent: [3, 3], generations: 3 });
});

it('warns when the front is too large to hold', async () => {
  const text = '1 9 5\n2 8 5\n3 7 5\n4 6 5\n';
  expect(await surveyOf(text)).toEqual({ extent: [3, 3, 0], generations: 2 });
  expect((await surveyOf(text, 3)).warning).toMatch(/too many to hold.*the first 2 rows/);
});
