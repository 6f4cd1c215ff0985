import { useId, useState, type ReactElement, type ReactNode } from 'react';
import type { Field } from '../../engine/descriptors/fields.ts';
import type { Issue } from '../../engine/messages/errors.ts';
import { Tip } from '../ui/Tip.tsx';
import { Checkbox, Select } from '../ui/choices.tsx';
import { sentenceOf } from './issues.ts';
import { hintOf, parseValue, sameJson, textOf } from './values.ts';

export interface FieldInputProps {
  field: Field;
  /** Undefined while the default applies. */
  value: unknown;
  /** What the default comes to in this set-up. */
  resolved?: unknown;
  issues: readonly Issue[];
  onChange(value: unknown): void;
  /** Shown after the input. */
  children?: ReactNode;
}

interface ErrorsProps {
  id?: string;
  issues: readonly Issue[];
  subject: string;
}

export function Errors({ id, issues, subject }: ErrorsProps): ReactNode {
  if (issues.length === 0) return null;
  return (
    <p id={id} className="field-error" role="alert">
      {[...new Set(issues.map((issue) => sentenceOf(issue, subject)))].map((sentence, i) => (
        <span key={sentence} className="fault">
          {i > 0 && ' '}
          {sentence}
        </span>
      ))}
    </p>
  );
}

function TextValue({ field, value, resolved, issues, onChange, id }: FieldInputProps & { id: string }): ReactElement {
  const [typed, setTyped] = useState<string>();
  // What was typed stays as it was typed ("0.10") for as long as it means the value.
  const text = typed !== undefined && sameJson(parseValue(field.kind, typed), value) ? typed : textOf(value);
  const fallback = resolved ?? field.default;
  return (
    <input
      id={id}
      value={text}
      placeholder={fallback === undefined ? field.unset : hintOf(fallback)}
      inputMode={field.kind === 'integer' ? 'numeric' : undefined}
      autoComplete="off"
      spellCheck={false}
      aria-invalid={issues.length > 0}
      aria-description={field.help}
      aria-errormessage={issues.length > 0 ? `${id}-error` : undefined}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(parseValue(field.kind, target.value));
      }}
    />
  );
}

/** One parameter, with its errors beside it. It fills a cell of a `fields` grid, and its errors a whole row. */
export function FieldInput(props: FieldInputProps): ReactElement {
  const { field, value, resolved, issues, onChange, children } = props;
  const id = useId();
  const shown = value ?? resolved ?? field.default;
  const errors = <Errors id={`${id}-error`} issues={issues} subject={field.label} />;
  if (field.kind === 'flag') {
    return (
      <div className="field whole">
        <Tip text={field.help}>
          <Checkbox checked={shown === true} onChange={onChange}>
            {field.label}
          </Checkbox>
        </Tip>
        {errors}
      </div>
    );
  }
  const choices = field.choices ?? [];
  const listed = choices.some((choice) => choice.value === shown);
  const roomy = field.kind === 'choice' || field.kind === 'per-objective';
  const long = field.kind === 'point' || choices.some(({ label }) => label.length > 14);
  return (
    <>
      <div className={long ? 'field whole' : roomy ? 'field double' : 'field'}>
        <Tip text={field.help}>
          <label htmlFor={id}>{field.label}</label>
        </Tip>
        <div className="field-row">
          {field.kind === 'choice' ? (
            <Select
              id={id}
              label={field.label}
              aria-description={field.help}
              value={listed ? String(shown) : ''}
              options={listed ? choices : [{ value: '', label: 'As in the spec', disabled: true }, ...choices]}
              onChange={onChange}
            />
          ) : (
            <TextValue {...props} id={id} />
          )}
          {children}
        </div>
      </div>
      {errors}
    </>
  );
}
