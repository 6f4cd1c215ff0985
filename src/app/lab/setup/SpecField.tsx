import type { ReactNode } from 'react';
import { useCatalog } from '../../catalog.ts';
import { FieldInput } from '../../forms/FieldInput.tsx';
import { issuesAt } from '../../forms/issues.ts';
import { edit, useSetup } from '../state/setup.ts';

/** A field of the spec itself. Giving it a value takes out `replaces`. */
export function SpecField({ name, replaces }: { name: string; replaces?: string }): ReactNode {
  const field = useCatalog().spec.find((candidate) => candidate.name === name);
  const { draft, issues, valid } = useSetup();
  const resolved: Record<string, unknown> = {
    ...valid?.run.spec,
    generations: valid?.run.generations,
    evaluations: valid?.run.evaluations,
  };
  if (!field) return null;
  return (
    <FieldInput
      field={field}
      value={draft[name]}
      resolved={draft[name] === undefined ? resolved[name] : undefined}
      issues={issuesAt(issues, name)}
      onChange={(value) => edit({ [name]: value, ...(replaces && value !== undefined && { [replaces]: undefined }) })}
    />
  );
}
