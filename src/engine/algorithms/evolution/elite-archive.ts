/** An archiver in the place of SPEA2's truncation (Zhang, Gong, Sun and Qu 2018, section 4.3). */
import type { ArchiverSetting } from '../../archivers/archiver.ts';
import { archivers } from '../../archivers/registry.ts';
import { resolveComponent, type ComponentSpec } from '../../descriptors/descriptor.ts';
import { within } from '../../messages/errors.ts';
import { startArchiver } from '../../standalone.ts';
import type { AlgorithmContext, Solution } from '../algorithm.ts';
import { isFeasible, objectivesOf } from './evolution.ts';

export const resolveArchiver = (spec: unknown, setting: ArchiverSetting): ComponentSpec =>
  within(['archiver'], () => resolveComponent(archivers, spec, setting));

/** Takes each generation's new solutions, and gives the rows that the archiver then holds, ascending. */
export function eliteArchive(
  spec: ComponentSpec,
  batchSize: number,
  { objectives, preference, extent, generations, seed }: AlgorithmContext,
): (offspring: readonly Solution[]) => Int32Array {
  // It draws as it would in the run's list of archivers, so the same archiver there shows the elite set's history.
  const archiver = startArchiver(spec, seed, { objectives, preference, extent, generations, batchSize });
  let generation = 0;
  return (offspring) => {
    const feasible = offspring.filter(isFeasible);
    archiver.add({ rows: new Int32Array(feasible.map(({ row }) => row)), points: objectivesOf(feasible, objectives) });
    if (++generation === generations) archiver.finish?.();
    return archiver.members().rows;
  };
}
