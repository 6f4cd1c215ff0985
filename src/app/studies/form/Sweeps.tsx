import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Field } from '../../../engine/descriptors/fields.ts';
import type { Issue } from '../../../engine/messages/errors.ts';
import { hasOnlyLogs } from '../../../engine/study/logs/repeats.ts';
import type { Catalog } from '../../../workers/lab/protocol.ts';
import { useCatalog } from '../../catalog.ts';
import { Errors, FieldInput } from '../../forms/FieldInput.tsx';
import { Picker, type Pickable } from '../../forms/Picker.tsx';
import { issuesAt, issuesBeside } from '../../forms/issues.ts';
import { withValue } from '../../forms/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { editStudy, useDraft, type StudyDraft, type Sweep } from '../state/draft.ts';
import { varyMethods } from './Methods.tsx';

/** Its id is the parameter's path. */
type Variable = Pickable & { field: Field };

const HOLDERS = [
  ['archivers', 'archivers', 'Archivers'],
  ['algorithms', 'algorithm', 'Algorithms'],
  ['problems', 'problem', 'Problems'],
  ['selections', 'selections', 'Final sets'],
] as const;
/** What studies most often vary. */
const USUAL = ['archivers.size', 'algorithm.populationSize', 'problem.objectives', 'selections.k'];
const LISTABLE = ['integer', 'real', 'choice', 'per-objective'];

/** The parameters of the draft's components, and of its runs. */
function variablesOf(catalog: Catalog, draft: StudyDraft): Variable[] {
  const under = (prefix: string, family: string, fields: Field[]): Variable[] =>
    fields
      .filter(({ kind, min, max }) => LISTABLE.includes(kind) && (min === undefined || min !== max))
      .map((field) => {
        const id = prefix + field.name;
        return {
          id,
          label: field.label,
          summary: field.help,
          family,
          recommended: USUAL.includes(id) || undefined,
          field,
        };
      });
  const budgets = catalog.spec.filter(({ name }) => name === 'generations' || name === 'evaluations');
  const all = [
    ...HOLDERS.flatMap(([list, holder, family]) =>
      draft[list].flatMap(({ id }) =>
        under(`${holder}.`, family, catalog[list].find((entry) => entry.id === id)?.parameters ?? []),
      ),
    ),
    ...under('', 'Runs', budgets),
    ...under('preference.', 'Preference', draft.preference ? catalog.preference : []),
  ];
  return all.filter(({ id }, i) => all.findIndex((other) => other.id === id) === i);
}

function sweepOf({ id, label, field }: Variable): Sweep {
  const values = field.choices?.map(({ value }) => value) ?? [field.default ?? []].flat();
  return { path: id, label, values };
}

const METHOD = {
  id: 'method',
  label: 'Method',
  summary: 'Give each archiver runs of its own, and a selection of its own. There can then be more than eight.',
  family: 'Runs',
};

const VALUES: Field = {
  name: 'values',
  kind: 'point',
  label: 'Values',
  help: 'Separated by commas. Each is run with every problem, algorithm and seed, in place of the value given above.',
  unset: 'such as 25, 50, 100',
};

export function Sweeps({ issues }: { issues: readonly Issue[] }): ReactElement {
  const draft = useDraft();
  const sweeps = draft.parameters;
  const catalog = useCatalog();
  const unused: (Variable | typeof METHOD)[] = [...variablesOf(catalog, draft), METHOD].filter(
    ({ id }) => !sweeps.some(({ path }) => path === id),
  );
  const change = (changed: Sweep[]): void => editStudy('parameters', changed);
  return (
    <section className="form-section" aria-label="Varied parameters">
      <header>
        <h2>Varied parameters</h2>
        <Picker
          noun="parameters"
          entries={unused}
          onPick={(picked) => ('field' in picked ? change([...sweeps, sweepOf(picked)]) : varyMethods(catalog))}
        >
          <Button tone="link" icon={Plus} aria-label="Add parameter">
            Add
          </Button>
        </Picker>
      </header>
      {sweeps.every(({ path }) => path === METHOD.id) && (
        <p className="hint">Repeat every run for several values of a parameter, such as the archives' size.</p>
      )}
      {sweeps.map((sweep, i) => {
        const { path, label = path, values, timesPopulation = false } = sweep;
        if (path === METHOD.id)
          return <Errors key={path} issues={issuesBeside(issuesAt(issues, i), ['values'])} subject={label} />;
        const set = (name: keyof Sweep, value: unknown): void => change(sweeps.with(i, withValue(sweep, name, value)));
        return (
          <div key={path} className="member" role="group" aria-label={label}>
            <div className="field-row">
              <b>{label}</b> <code className="muted clipped spacer">{path}</code>
              <IconButton icon={X} label={`Remove ${label}`} onClick={() => change(sweeps.toSpliced(i, 1))} />
            </div>
            <FieldInput
              field={VALUES}
              value={values}
              issues={issuesAt(issues, i, 'values').map(({ path: at, message }) => ({
                path: at,
                message: message.replace(/^must/, 'each value must'),
              }))}
              onChange={(changed) => set('values', changed ?? [])}
            />
            {(timesPopulation || (/\.(size|k)$/.test(path) && !hasOnlyLogs(draft))) && (
              <Checkbox checked={timesPopulation} onChange={(checked) => set('timesPopulation', checked)}>
                Times the population size N
              </Checkbox>
            )}
            <Errors issues={issuesBeside(issuesAt(issues, i), ['values'])} subject={label} />
          </div>
        );
      })}
      <Errors issues={issues.filter(({ path }) => path.length === 0)} subject="The list" />
    </section>
  );
}
