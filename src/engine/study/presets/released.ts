/**
 * The Hausdorff paper's presets were released before `resetOnCollapse`, and now switch it off, which gives the same
 * results. Either spelling is therefore one study: it keeps its id, and a stored one goes on as it began.
 */
import type { StudySpec } from '../spec.ts';

/** `hausdorff-estimates` and `hausdorff-vs-population`, each quick and full. */
const RELEASED_IDS = ['b38eef0513afd21a', '93424ea727b3aaa5', 'badbf58313f817e6', '428d27bdeb82946a'];

/** The spec to run and its id, given the function that hashes a spec. */
export function recognise(spec: StudySpec, idOf: (spec: StudySpec) => string): { id: string; spec: StudySpec } {
  const withReset = (resetOnCollapse: false | undefined): StudySpec => ({
    ...spec,
    archivers: spec.archivers.map((archiver) => ({ ...archiver, resetOnCollapse })),
  });
  const released = spec.archivers.every(({ resetOnCollapse }) => (resetOnCollapse ?? false) === false);
  const id = idOf(withReset(undefined));
  return released && RELEASED_IDS.includes(id) ? { id, spec: withReset(false) } : { id: idOf(spec), spec };
}
