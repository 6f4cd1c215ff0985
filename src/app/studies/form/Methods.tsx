/** The values of the parameter "method": each an archiver, and perhaps a selection from it. */
import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Entry } from '../../../engine/catalog.ts';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Issue } from '../../../engine/messages/errors.ts';
import type { Catalog } from '../../../workers/lab/protocol.ts';
import { useCatalog } from '../../catalog.ts';
import { changeKind, Chooser, Parameters } from '../../forms/ComponentForm.tsx';
import { Errors } from '../../forms/FieldInput.tsx';
import { issuesAt, issuesBeside } from '../../forms/issues.ts';
import { Picker } from '../../forms/Picker.tsx';
import { PREFERENCE_PARAMETERS } from '../../forms/run-draft.ts';
import { withValue } from '../../forms/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { inform } from '../../ui/notices.ts';
import { editStudy, useDraft } from '../state/draft.ts';

interface MethodDraft {
  label?: string;
  archiver?: ComponentSpec;
  selection?: ComponentSpec;
}

interface MethodProps {
  name: string;
  method: MethodDraft;
  issues: readonly Issue[];
  onChange(method: MethodDraft): void;
}

function Part({
  part,
  name,
  method,
  issues,
  onChange,
}: MethodProps & { part: 'archiver' | 'selection' }): ReactElement {
  const entries = useCatalog()[`${part}s`];
  const value = method[part];
  const entry = entries.find(({ id }) => id === value?.id);
  const sweeps = useDraft((draft) => draft.parameters);
  const varied = (entry?.parameters ?? []).filter(
    (field) => field.kind !== 'choice' && sweeps.some(({ path }) => path === `${part}s.${field.name}`),
  );
  const change = (changed: ComponentSpec | undefined): void => onChange(withValue(method, part, changed));
  return (
    <>
      <div className="field-row">
        <Chooser
          label={part === 'archiver' ? 'Archiver' : 'Selection method'}
          entries={entries}
          current={entry}
          unset={part === 'selection' ? 'No selection from it' : undefined}
          onPick={(picked) => change(value ? changeKind(value, picked) : { id: picked.id })}
        />
        {part === 'selection' && value && (
          <IconButton icon={X} label={`Remove the selection of ${name}`} onClick={() => change(undefined)} />
        )}
      </div>
      {value ? (
        <Parameters
          entry={entry}
          value={value}
          resolved={{ id: value.id, ...Object.fromEntries(varied.map((field) => [field.name, 'varies'])) }}
          issues={issuesAt(issues, part)}
          omit={part === 'selection' ? PREFERENCE_PARAMETERS.filter((key) => value[key] === undefined) : undefined}
          onChange={change}
        />
      ) : (
        <Errors issues={issuesAt(issues, part)} subject={`Its ${part}`} />
      )}
    </>
  );
}

const METHOD = 'method';

/** Each archiver with each selection becomes a method. */
export function varyMethods({ archivers: known, selections: selectors }: Catalog): void {
  const { archivers, selections, parameters } = useDraft.getState();
  const nameOf = (entries: readonly Entry[], { id, label }: ComponentSpec): string =>
    String(label ?? entries.find((entry) => entry.id === id)?.label ?? id);
  const bare = (component: ComponentSpec): ComponentSpec => withValue(component, 'label', undefined);
  const values = archivers.flatMap((archiver): MethodDraft[] => {
    const method = { label: nameOf(known, archiver), archiver: bare(archiver) };
    if (selections.length === 0) return [method];
    return selections.map((selection) => ({
      ...method,
      label: `${method.label} → ${nameOf(selectors, selection)}`,
      selection: bare(selection),
    }));
  });
  useDraft.setState({
    archivers: [],
    selections: [],
    parameters: [{ path: METHOD, label: 'Method', values }, ...parameters],
    // With one set, it is the methods that the tables and the verdict compare.
    measure: ['selections'],
  });
}

/** `issues` are the parameters'. */
export function VariedMethods(props: { issues: readonly Issue[]; children: ReactNode }): ReactNode {
  const { archivers } = useCatalog();
  const draft = useDraft();
  const { parameters } = draft;
  const position = parameters.findIndex(({ path }) => path === METHOD);
  if (position < 0) return null;
  const values = [parameters[position].values ?? []].flat();
  const issues = issuesAt(props.issues, position, 'values');
  const onChange = (changed: unknown[]): void =>
    editStudy('parameters', parameters.with(position, { ...parameters[position], values: changed }));
  const onRemove = (): void => {
    const distinct = (part: 'archiver' | 'selection'): ComponentSpec[] => {
      const parts = values
        .map((value) => (Object(value) as MethodDraft)[part])
        .filter((one) => typeof one?.id === 'string');
      return [...new Map(parts.map((one) => [JSON.stringify(one), one as ComponentSpec])).values()];
    };
    useDraft.setState({
      archivers: distinct('archiver'),
      selections: distinct('selection'),
      parameters: parameters.toSpliced(position, 1),
    });
    editStudy('measure', undefined);
    inform("The methods' archivers and selections now share each run.", {
      label: 'Undo',
      perform: () => useDraft.setState(draft, true),
    });
  };
  return (
    <section className="form-section" aria-label="Methods">
      <header>
        <h2>Methods</h2>
        <Picker
          noun="archivers"
          entries={archivers}
          onPick={({ id, label }) => onChange([...values, { label, archiver: { id } }])}
        >
          <Button tone="link" icon={Plus} aria-label="Add method">
            Add
          </Button>
        </Picker>
        <Button tone="link" icon={X} onClick={onRemove}>
          Back to archivers
        </Button>
      </header>
      {values.map((value, i) => {
        const [name, method] = [`method ${i + 1}`, Object(value) as MethodDraft];
        const props = {
          name,
          method,
          issues: issuesAt(issues, i),
          onChange: (changed: MethodDraft) => onChange(values.with(i, changed)),
        };
        return (
          <div key={i} className="member" role="group" aria-label={`Method ${i + 1}`}>
            <div className="field-row">
              <span className="hint" aria-hidden>
                Name
              </span>
              <input
                aria-label={`Name of ${name}`}
                className="spacer"
                maxLength={200}
                value={String(method.label ?? '')}
                onChange={({ target }) => props.onChange({ ...method, label: target.value })}
              />
              <IconButton icon={X} label={`Remove ${name}`} onClick={() => onChange(values.toSpliced(i, 1))} />
            </div>
            <Errors issues={issuesBeside(props.issues, ['archiver', 'selection'])} subject="Its name" />
            <Part part="archiver" {...props} />
            <Part part="selection" {...props} />
          </div>
        );
      })}
      <Errors issues={issues.filter(({ path }) => path.length === 0)} subject="The list" />
      {props.children}
    </section>
  );
}
