/** Sets, moves and removes the reference point, with the final set and the indicator that go with it. */
import { connectLab } from '../../../workers/lab/client.ts';
import { catalogReady } from '../../catalog.ts';
import { isExternal, type Draft } from '../../forms/run-draft.ts';
import { withValue } from '../../forms/values.ts';
import { reportFailure } from '../../ui/failures.ts';
import { asJob } from '../../work/jobs.ts';
import { sizedForSource } from './final-set.ts';
import { useRun } from './run.ts';
import { edit, useSetup } from './setup.ts';
import { unitsDiffer } from './units.ts';
import { setView, useView } from './view.ts';

export function editPreference(name: keyof NonNullable<Draft['preference']>, value: unknown): void {
  edit({ preference: withValue(useSetup.getState().draft.preference ?? {}, name, value) });
}

const NO_ZOOM = {};
let zoom = useView.getState().ranges;

/** Leaves a zoom that would hide the point. It comes back with the point, which strays while it is half typed. */
function keepInSight(point: number[]): void {
  const { ranges } = useView.getState();
  if (ranges !== NO_ZOOM) zoom = ranges;
  const isHidden = point.some((value, m) => value < zoom[m]?.[0] || value > zoom[m]?.[1]);
  setView({ ranges: isHidden ? NO_ZOOM : zoom });
}

export async function setPoint(point: unknown): Promise<void> {
  if (Array.isArray(point)) keepInSight(point);
  if (useSetup.getState().draft.preference) return editPreference('point', point);
  editPreference('point', point);
  const catalog = await catalogReady;
  const { draft } = useSetup.getState();
  if (unitsDiffer(draft, catalog)) editPreference('normalize', true);
  const adding = (list: Draft['selections'], added: Draft['selections'][number]): Draft['selections'] =>
    list.some(({ id }) => id === added.id) ? list : [...list, added];
  const entry = catalog.selections.find(({ id }) => id === 'preference');
  edit({
    selections: adding(draft.selections, sizedForSource({ id: 'preference' }, entry)),
    indicators: adding(draft.indicators, { id: 'igd-plus-c' }),
  });
}

export async function suggestPoint(): Promise<void> {
  const { draft, data } = useSetup.getState();
  const { run } = useRun.getState();
  // It may take a short search, so it has a worker of its own.
  const connection = connectLab(() => {});
  try {
    const point = await asJob('Looking for a goal to start from', (signal) => {
      signal.addEventListener('abort', () => connection.close());
      if (run && isExternal(draft) && isExternal(run.draft)) return run.client.call((lab) => lab.suggestFromRun());
      return connection.call((lab) => lab.suggestPoint(draft.problem, data));
    });
    if (useSetup.getState().draft.problem === draft.problem) await setPoint(point);
  } catch (error) {
    reportFailure('No reference point can be suggested', error);
  } finally {
    connection.close();
  }
}

export async function removePreference(): Promise<void> {
  edit({ preference: undefined });
  if (useView.getState().arrangement === 'three-way') setView({ arrangement: 'overlay' });
  const catalog = await catalogReady;
  const { draft } = useSetup.getState();
  const independent = (list: 'selections' | 'indicators'): Draft['selections'] =>
    draft[list].filter(({ id, point }) => {
      const entry = catalog[list].find((other) => other.id === id);
      return point !== undefined || !entry?.parameters.some(({ name }) => name === 'point');
    });
  edit({ selections: independent('selections'), indicators: independent('indicators') });
}
