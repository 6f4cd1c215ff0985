import { algorithms } from '../../../engine/algorithms/registry.ts';
import { archivers } from '../../../engine/archivers/registry.ts';
import { listCatalog } from '../../../engine/catalog.ts';
import { findDescriptor } from '../../../engine/descriptors/descriptor.ts';
import { fieldsOf } from '../../../engine/descriptors/fields.ts';
import { labelsOf, problemLabel } from '../../../engine/explain/labels.ts';
import { InputError } from '../../../engine/messages/errors.ts';
import { EXTERNAL_ID } from '../../../engine/problems/external.ts';
import { dataParameters, type Dataset } from '../../../engine/run/dataset.ts';
import { planRun, type Plan } from '../../../engine/run/plan.ts';
import { preferenceSchema, specSchema, type RunSpec } from '../../../engine/run/spec.ts';
import { Yardstick } from '../../../engine/run/yardstick.ts';
import type { Catalog, RunInfo } from '../protocol.ts';
import type { Preview } from '../views/frame-protocol.ts';
import { backdropOf } from '../views/backdrop.ts';
import { allFaults } from './faults.ts';

export const describeCatalog = (): Catalog => ({
  ...listCatalog(),
  // The page cannot run it, so no picker offers it.
  problems: listCatalog().problems.filter(({ id }) => id !== EXTERNAL_ID),
  spec: fieldsOf(specSchema),
  preference: fieldsOf(preferenceSchema),
  replay: fieldsOf(dataParameters),
});

export function steeredBy({ algorithm }: RunSpec): string | undefined {
  const descriptor = algorithm && findDescriptor(algorithms, algorithm.id);
  return descriptor?.needsPreference ? descriptor.label : undefined;
}

export const describeRun = ({ spec, subject, source }: Plan): RunInfo => ({
  spec,
  title: problemLabel(spec.problem),
  evaluations: source.evaluations,
  columns: subject.columns,
  generations: source.generations,
  steered: steeredBy(spec),
  labels: labelsOf(archivers, spec.archivers),
});

export function preview(draft: unknown, dataset?: Dataset): Preview {
  try {
    const plan = planRun(draft, dataset);
    const yardstick = plan.subject.front && new Yardstick(plan, plan.subject.front);
    const backdrop = backdropOf(plan, yardstick, plan.spec.preference);
    return {
      run: describeRun(plan),
      frame: { generation: 0, evaluations: 0, layers: [], nothingFeasible: false, ...backdrop },
    };
  } catch (error) {
    if (error instanceof InputError) return { issues: allFaults(draft, error.issues) };
    throw error;
  }
}
