import type { ComponentSpec } from '../descriptors/descriptor.ts';

/** A resolved spec names every parameter, so one with Θ and without `resetOnCollapse` is from before there was one. */
function asRecorded(archiver: unknown): unknown {
  const { id, theta, resetOnCollapse } = Object(archiver) as ComponentSpec;
  const older = id === 'hausdorff' && theta !== undefined && resetOnCollapse === undefined;
  return older ? { ...(archiver as ComponentSpec), resetOnCollapse: false } : archiver;
}

/**
 * The resolved spec of a run file or a link, with the parameters that have been added since set as its run had them.
 * What is no spec passes unchanged, for `planRun` to refuse.
 */
export function migrateSpec<Spec>(spec: Spec): Spec {
  const { archivers, algorithm } = Object(spec) as { archivers?: unknown; algorithm?: { archiver?: unknown } | null };
  if (!Array.isArray(archivers)) return spec;
  return {
    ...spec,
    archivers: archivers.map(asRecorded),
    ...(algorithm?.archiver !== undefined && { algorithm: { ...algorithm, archiver: asRecorded(algorithm.archiver) } }),
  };
}
