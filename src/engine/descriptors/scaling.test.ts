import { expect, it } from 'vitest';
import { listCatalog } from '../catalog.ts';
import { withScaling } from './scaling.ts';

const scaled = (kind, component) =>
  withScaling(component, listCatalog()[kind].find(({ id }) => id === component.id).parameters);

it.each(['decomposition', 'multi-level-grid'])('switches scaling on for %s, unless the user has chosen', (id) => {
  expect(scaled('archivers', { id, size: 9 })).toEqual({ id, size: 9, normalize: true });
  expect(scaled('archivers', { id, normalize: false })).toEqual({ id, normalize: false });
});

it("leaves what needs no scaling, and what follows the run's preference", () => {
  expect(scaled('archivers', { id: 'crowding' })).toEqual({ id: 'crowding' });
  expect(scaled('selections', { id: 'preference' })).toEqual({ id: 'preference' });
});
