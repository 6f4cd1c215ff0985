import { describe, expect, it } from 'vitest';
import { toVectors } from '../../../engine/points/points.ts';
import { nondominated } from '../../../engine/testing/brute-force.ts';
import { analyse } from '../../../formats/testing/files.ts';
import { comparisonOf } from './comparison.ts';
import { enoughOf } from './enough.ts';

const small = { algorithm: { id: 'nsga2', populationSize: 12 }, generations: 12, frontSize: 100, history: 'full' };
const archivers = [{ id: 'unbounded' }, { id: 'crowding', size: 8 }];

function sceneOf(analysis, source, selections) {
  analysis.refresh();
  const { spec } = analysis.recording.plan;
  return { analysis, spec: { ...spec, selections }, generation: spec.generations, source, threeWay: false };
}

function whole(scene) {
  for (let answer = enoughOf(scene); ; answer = enoughOf(scene)) if (!answer.incomplete) return answer;
}

describe.each(['re21', 're41'])('on %s', (id) => {
  it.each([1, 2])(
    "each point of set %i's curve is the loss, by brute force, of the final set that it takes",
    (source) => {
      const analysis = analyse({ ...small, problem: { id }, archivers, indicators: [] });
      const vectors = toVectors(analysis.recording.objectives.all());
      const found = nondominated(vectors).map((row) => vectors[row]);
      const ranges = found[0].map((_, m) => Math.max(...found.map((f) => f[m])) - Math.min(...found.map((f) => f[m])));
      const worse = (a, b) => Math.max(...a.map((value, m) => (value - b[m]) / ranges[m]));

      const curve = whole(sceneOf(analysis, source, [])).curves.find(({ set }) => set === source);
      expect(curve.k.slice(0, 3)).toEqual([1, 2, 3]);
      for (const i of [0, 2, 5, curve.k.length - 1]) {
        const method = { id: 'cover', k: curve.k[i] };
        const members = [...analysis.select(method, source, 12).rows].map((row) => vectors[row]);
        const loss = Math.max(...found.map((point) => Math.min(...members.map((member) => worse(member, point)))));
        expect(curve.loss[i]).toBeCloseTo(loss, 12);
        const scene = sceneOf(analysis, source, [method]);
        expect(whole(scene).taken.text).toContain(comparisonOf(scene).standings.at(-1).sentences[0]);
      }
    },
  );
});

it('offers to drop the outliers of DTLZ1, and then measures without them', () => {
  const spec = { problem: { id: 'dtlz1' }, generations: 250, frontSize: 100, history: 'full', indicators: [] };
  const analysis = analyse(spec);
  const { outliers } = comparisonOf(sceneOf(analysis, 1, [{ id: 'distance', k: 10 }]));
  expect(outliers).toMatchObject({ alpha: 0.02, text: expect.stringMatching(/^Without \d+ solution/) });
  const after = comparisonOf(sceneOf(analysis, 1, [{ id: 'distance', k: 10, alpha: outliers.alpha }]));
  expect([after.outliers, after.standings.at(-1).sentences[0]]).toEqual([
    undefined,
    expect.stringMatching(/^Outliers aside, whichever/),
  ]);

  // Also before there is a final set by `cover`, so that the one taken loses what the chart has promised.
  const scene = sceneOf(analysis, 1, [{ id: 'distance', k: 10, alpha: outliers.alpha }]);
  const { alpha, curves } = enoughOf(scene);
  const { k, loss } = curves.find(({ set }) => set === 1);
  while (k.length < 3) enoughOf(scene);
  expect(alpha).toBe(outliers.alpha);
  expect(enoughOf(sceneOf(analysis, 1, [{ id: 'cover', k: 3, alpha }])).taken.loss).toBe(loss[2]);
});

it('says so when nothing is feasible', () => {
  const problem = { id: 'formula', constraints: [{ formula: 'radius >= 100' }] };
  expect(whole(sceneOf(analyse({ ...small, problem }), 1, []))).toMatchObject({ note: 'Nothing feasible yet.' });
});
