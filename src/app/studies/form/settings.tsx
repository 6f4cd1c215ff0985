/** The sections that hold what all of a study's runs share. */
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Issue } from '../../../engine/messages/errors.ts';
import { listOf } from '../../../engine/messages/text.ts';
import { hasOnlyLogs } from '../../../engine/study/logs/repeats.ts';
import { useCatalog } from '../../catalog.ts';
import { Errors, FieldInput } from '../../forms/FieldInput.tsx';
import { issuesAt, issuesBeside } from '../../forms/issues.ts';
import { withValue } from '../../forms/values.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { useStudyCatalog } from '../state/desk.ts';
import { editStudy, useDraft } from '../state/draft.ts';

interface SectionProps {
  issues: readonly Issue[];
}

const REPEATS = ['seeds', 'generations', 'evaluations', 'timeLimit'];
const MEASURING = ['normalization', 'referencePoint', 'frontSize', 'checkpoints'];
const PRESENTED = { views: 'tables', notes: 'notes', published: 'published figures' };
const MEASURED = { population: 'Population', archives: 'Archives', selections: 'Final sets' };

/** The keys whose faults these sections show. */
export const SETTINGS = [...REPEATS, ...MEASURING, ...Object.keys(PRESENTED), 'measure', 'preference'];

const RIVALS: Record<string, string> = { generations: 'evaluations', evaluations: 'generations' };
/** A count, or a list. */
const LISTED = ['seeds', 'checkpoints'];

function Setting({ name, issues }: SectionProps & { name: string }): ReactNode {
  const field = useStudyCatalog().fields.find((candidate) => candidate.name === name);
  const draft = useDraft();
  if (!field) return null;
  const overridden = [...draft.problems, ...draft.algorithms].some(({ set }) => name in Object(set));
  return (
    <FieldInput
      field={{
        ...field,
        ...(LISTED.includes(name) && { kind: 'per-objective' }),
        ...(name === 'timeLimit' && { label: 'Time limit (seconds a run)' }),
        ...(name === 'frontSize' && { unset: 'automatic' }),
        ...((name === 'evaluations' || draft[RIVALS[name]] !== undefined) && { unset: `by ${RIVALS[name]}` }),
        ...(overridden && { unset: 'varies' }),
      }}
      value={draft[name]}
      issues={issuesAt(issues, name)}
      onChange={(value) => {
        editStudy(name, value);
        if (value !== undefined && name in RIVALS) editStudy(RIVALS[name], undefined);
      }}
    />
  );
}

function TestSetting(): ReactNode {
  const field = useStudyCatalog().statistics.find(({ name }) => name === 'test');
  const statistics: Record<string, unknown> = Object(useDraft().statistics);
  if (!field) return null;
  return (
    <FieldInput
      field={{ ...field, default: 'rank-sum' }}
      value={statistics.test}
      issues={[]}
      onChange={(value) => editStudy('statistics', withValue(statistics, 'test', value))}
    />
  );
}

const gridOf = (names: string[], issues: readonly Issue[], more?: ReactNode): ReactElement => (
  <div className="fields wide">
    {names.map((name) => (
      <Setting key={name} name={name} issues={issues} />
    ))}
    {more}
  </div>
);

export function Repeats({ issues }: SectionProps): ReactElement {
  // A log is as long as it is.
  const searches = !useDraft(hasOnlyLogs);
  const shown = REPEATS.filter((name) => searches || !(name in RIVALS) || issuesAt(issues, name).length > 0);
  return (
    <section className="form-section" aria-label="Runs">
      <h2>Runs</h2>
      {gridOf(shown, issues, <TestSetting />)}
    </section>
  );
}

export function Preference({ issues }: SectionProps): ReactElement {
  const fields = useCatalog().preference;
  const preference: Record<string, unknown> | undefined = useDraft((draft) => draft.preference);
  return (
    <section className="form-section" aria-label="Preference">
      <header>
        <h2>Preference</h2>
        {preference && (
          <Button
            tone="link"
            icon={X}
            aria-label="Remove the preference"
            onClick={() => editStudy('preference', undefined)}
          >
            Remove
          </Button>
        )}
      </header>
      <div className="fields">
        {fields.slice(0, preference ? undefined : 1).map((field) => (
          <FieldInput
            key={field.name}
            field={{ ...field, unset: 'none; or one value an objective' }}
            value={preference?.[field.name]}
            issues={issuesAt(issues, field.name)}
            onChange={(value) => {
              const changed = withValue(preference ?? {}, field.name, value);
              editStudy('preference', Object.keys(changed).length > 0 ? changed : undefined);
            }}
          />
        ))}
      </div>
      <Errors
        issues={issuesBeside(issues, preference ? fields.map(({ name }) => name) : ['point'])}
        subject="The preference"
      />
      {preference && <p className="hint">A problem can have a reference point of its own, under its More.</p>}
    </section>
  );
}

export function Measuring({ issues }: SectionProps): ReactElement {
  const all = Object.keys(MEASURED);
  const measure = useDraft((draft) => draft.measure) ?? all;
  const offered = Object.entries(MEASURED).slice(useDraft(hasOnlyLogs) ? 1 : 0);
  const toggle = (set: string, on: boolean): void =>
    editStudy(
      'measure',
      all.filter((other) => (other === set ? on : measure.includes(other))),
    );
  return (
    <section className="form-section" aria-label="What is measured">
      <h2>What is measured</h2>
      <div className="checkboxes">
        {offered.map(([set, label]) => (
          <Checkbox key={set} checked={measure.includes(set)} onChange={(on) => toggle(set, on)}>
            {label}
          </Checkbox>
        ))}
      </div>
      <Errors issues={issuesAt(issues, 'measure')} subject="This choice" />
      {gridOf(MEASURING, issues)}
    </section>
  );
}

/** What a preset or a spec has brought along. The form cannot edit it, and an edit elsewhere may outdate it. */
export function Presentation({ issues }: SectionProps): ReactNode {
  const draft = useDraft();
  const held = Object.entries(PRESENTED).filter(([key]) => [draft[key] ?? []].flat().length > 0);
  if (held.length === 0) return null;
  const faults = held.flatMap(([key]) => issuesAt(issues, key));
  return (
    <section className="form-section" aria-label="From the original">
      <header>
        <h2>From the original</h2>
        <Button tone="link" icon={X} onClick={() => held.forEach(([key]) => editStudy(key, undefined))}>
          Drop them
        </Button>
      </header>
      <p className="hint">
        The results will show the original's{' '}
        {listOf(
          held.map(([, words]) => words),
          'and',
        )}
        .{faults.length > 0 && ' They no longer fit this study.'}
      </p>
      <Errors issues={faults} subject="A table" />
    </section>
  );
}
