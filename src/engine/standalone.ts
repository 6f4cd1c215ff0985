/** Starts a component on its own, with the generator that it would have in a run with the same seed. */
import { NO_LOG, type Archiver, type ArchiverContext, type ArchiverSetting } from './archivers/archiver.ts';
import { archivers } from './archivers/registry.ts';
import { createComponent, type ComponentSpec } from './descriptors/descriptor.ts';
import { Random } from './numbers/random.ts';
import { selections } from './selection/registry.ts';
import type { Selector } from './selection/selection.ts';

/** The stream is named by id, not by position, so that adding or moving another archiver changes nothing. */
export function startArchiver(
  resolved: ComponentSpec,
  seed: number,
  context: ArchiverSetting & Partial<Pick<ArchiverContext, 'log' | 'truncating'>>,
): Archiver {
  const random = new Random(seed, `archiver/${resolved.id}`);
  return createComponent(archivers, resolved, { log: NO_LOG, truncating: (action) => action(), ...context, random });
}

export function startSelector(resolved: ComponentSpec, seed: number, objectives: number): Selector {
  return createComponent(selections, resolved, { objectives, random: new Random(seed, `selection/${resolved.id}`) });
}
