import type { ArchiveLog, Mechanism } from '../archiver.ts';
import { Chain } from './chain.ts';
import { Cloud } from './cloud.ts';
import type { SpacedSet } from './spaced-set.ts';

export const createSpacedSet = (objectives: number, log: ArchiveLog): SpacedSet =>
  objectives === 2 ? new Chain(log) : new Cloud(objectives, log);

/** The overlay of an archiver whose state is the half-width of the box around each member. */
export const deltaBoxes = {
  label: 'Δ-boxes',
  shape: (_: unknown, state: readonly number[]): Mechanism | undefined =>
    state.length === 2 && state[0] > 0 && state[1] > 0 ? { kind: 'boxes', halfWidth: [...state] } : undefined,
};
