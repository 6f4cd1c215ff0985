import { expect, it } from 'vitest';
import { archivers } from '../archivers/registry.ts';
import { labelsOf } from './labels.ts';

it('labels tell components of one kind apart by what differs', () => {
  const list = [
    { id: 'distance', size: 9, strategy: 'lazy' },
    { id: 'distance', size: 9, strategy: 'standard' },
    { id: 'unbounded' },
    { id: 'unbounded' },
  ];
  expect(labelsOf(archivers, list)).toEqual(['Distance (lazy)', 'Distance (standard)', 'Unbounded', 'Unbounded #2']);
});
