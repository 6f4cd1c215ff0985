import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Issue } from '../../../engine/messages/errors.ts';
import { FUNCTIONS } from '../../../engine/problems/formula/language.ts';
import { useCatalog } from '../../catalog.ts';
import { Errors } from '../../forms/FieldInput.tsx';
import { issuesAt } from '../../forms/issues.ts';
import { withValue } from '../../forms/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Modal } from '../../ui/Modal.tsx';
import { Term } from '../../ui/Tip.tsx';
import { Select } from '../../ui/choices.tsx';
import { edit, useSetup } from '../state/setup.ts';
import { BoundInput, FormulaInput } from './FormulaInput.tsx';

type Item = Record<string, unknown>;
type ListName = 'variables' | 'objectives' | 'constraints';

interface Cell {
  label: string;
  value: unknown;
  issues: Issue[];
  onChange(value: unknown): void;
}

interface ListProps {
  name: ListName;
  noun: string;
  /** The item that "Add" appends, given a number that no name ends in yet. */
  fresh(number: number): Item;
  /** Lays out one item, given the props of each of its fields. */
  children(cellOf: (field: string, label: string) => Cell): ReactNode;
}

const SUBJECTS: Record<string, string> = { name: 'The name', lower: 'The lower bound', upper: 'The upper bound' };

function List({ name, noun, fresh, children }: ListProps): ReactElement {
  const fields = useCatalog().problems.find(({ id }) => id === 'formula')?.parameters ?? [];
  const { draft, issues } = useSetup();
  const { problem } = draft;
  const listOf = (list: ListName): Item[] =>
    (problem[list] ?? fields.find((field) => field.name === list)?.default ?? []) as Item[];
  const { label, help, min = 0, max = Infinity } = fields.find((field) => field.name === name) ?? {};
  const items = listOf(name);
  // The lists belong together, so an edit to one writes them all out.
  const change = (changed: Item[]): void =>
    edit({
      problem: { ...problem, variables: listOf('variables'), objectives: listOf('objectives'), [name]: changed },
    });
  const add = (): void => {
    let number = items.length + 1;
    while (items.some((item) => item.name !== undefined && item.name === fresh(number).name)) number++;
    change([...items, fresh(number)]);
  };
  return (
    <section className={`form-section formula-${name}`} aria-label={label}>
      <header>
        <h3>{label}</h3>
        <span className="hint">{help}</span>
        <Button tone="link" icon={Plus} disabled={items.length >= max} onClick={add}>
          Add {noun.toLowerCase()}
        </Button>
      </header>
      {items.map((item, i) => {
        const own = issuesAt(issues, 'problem', name, i);
        return (
          <div key={i}>
            <div className="field-row">
              {children((field, fieldLabel) => ({
                label: `${noun} ${i + 1} ${fieldLabel}`,
                value: item[field],
                issues: issuesAt(own, field),
                onChange: (value) => change(items.with(i, withValue(item, field, value))),
              }))}
              <IconButton
                icon={X}
                label={`Remove ${noun.toLowerCase()} ${i + 1}`}
                disabled={items.length <= min}
                onClick={() => change(items.toSpliced(i, 1))}
              />
            </div>
            {own.map((issue, j) => (
              <Errors key={j} issues={[issue]} subject={SUBJECTS[issue.path[0]] ?? 'The formula'} />
            ))}
          </div>
        );
      })}
    </section>
  );
}

function Direction({ label, value, onChange }: Cell): ReactElement {
  const options = [
    { value: 'min', label: 'Minimise' },
    { value: 'max', label: 'Maximise' },
  ];
  return (
    <Select
      label={label}
      value={value ? 'max' : 'min'}
      options={options}
      onChange={(chosen) => onChange(chosen === 'max')}
    />
  );
}

export default function FormulaDialog({ onClose }: { onClose(): void }): ReactElement {
  const { draft, issues } = useSetup();
  return (
    <Modal
      title="Your own problem"
      description="Name the variables, and write the objectives and constraints as formulas of them."
      onClose={onClose}
      actions={
        <Button tone="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <div className="field">
        <span className="label">Name</span>
        <FormulaInput
          plain
          label="Problem name"
          value={draft.problem.name}
          issues={issuesAt(issues, 'problem', 'name')}
          onChange={(name) => edit({ problem: withValue(draft.problem, 'name', name || undefined) })}
        />
      </div>
      <List name="variables" noun="Variable" fresh={(number) => ({ name: `x${number}`, lower: 0, upper: 1 })}>
        {(cellOf) => (
          <>
            <FormulaInput {...cellOf('name', 'name')} />
            <span className="muted">from</span>
            <BoundInput {...cellOf('lower', 'lower bound')} />
            <span className="muted">to</span>
            <BoundInput {...cellOf('upper', 'upper bound')} />
          </>
        )}
      </List>
      <List name="objectives" noun="Objective" fresh={(number) => ({ name: `f${number}`, formula: '' })}>
        {(cellOf) => (
          <>
            <Direction {...cellOf('maximize', 'direction')} />
            <FormulaInput plain {...cellOf('name', 'name')} />
            <span className="muted">=</span>
            <FormulaInput {...cellOf('formula', 'formula')} />
          </>
        )}
      </List>
      <List name="constraints" noun="Constraint" fresh={() => ({ formula: '' })}>
        {(cellOf) => <FormulaInput {...cellOf('formula', 'formula')} />}
      </List>
      <p className="hint function-list">
        Use <code>+ - * / ^</code>, brackets, <code>pi</code>, <code>e</code> and{' '}
        {Object.entries(FUNCTIONS).map(([name, { usage, help }]) => (
          <Term key={name} means={`${usage}: ${help}`}>
            <code>{name}</code>
          </Term>
        ))}
      </p>
    </Modal>
  );
}
