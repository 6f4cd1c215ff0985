import { Paperclip, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Field } from '../../../engine/descriptors/fields.ts';
import type { Issue } from '../../../engine/messages/errors.ts';
import { plural } from '../../../engine/messages/text.ts';
import type { LogRecord } from '../../../engine/study/logs/entry.ts';
import { isLog, REPEATS, usualRepeat, type Repeat } from '../../../engine/study/logs/repeats.ts';
import { useCatalog } from '../../catalog.ts';
import { Errors, FieldInput } from '../../forms/FieldInput.tsx';
import { issuesAt, issuesBeside } from '../../forms/issues.ts';
import { withValue } from '../../forms/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { chooseLog } from '../logs.ts';
import { MissingLogs } from '../MissingLogs.tsx';
import { useStudyCatalog } from '../state/desk.ts';
import { editStudy, useDraft } from '../state/draft.ts';
import { useMissingLogs } from '../state/logs.ts';

interface LogProps {
  entry: ComponentSpec;
  issues: readonly Issue[];
  onChange(entry: ComponentSpec): void;
  onRemove(): void;
}

function LogMember({ entry, issues, onChange, onRemove }: LogProps): ReactElement {
  const batchSize = useCatalog().replay.filter(({ name }) => name === 'batchSize');
  const { rows = 0, runs = 1, objectives, maximize, firstBatch, front } = Object(entry.recorded) as Partial<LogRecord>;
  const name = String(entry.label ?? entry.name);
  const repeat = Object.hasOwn(REPEATS, String(entry.repeat)) ? (entry.repeat as Repeat) : usualRepeat(runs);
  const meaning: Field = {
    name: 'repeat',
    kind: 'choice',
    label: 'A seed is',
    help: 'What differs between the repetitions that the statistics are taken over.',
    default: usualRepeat(runs),
    choices: Object.entries(REPEATS)
      .filter(([value]) => value !== 'runs' || runs > 1 || value === repeat)
      .map(([value, { choice }]) => ({ value, label: choice })),
  };
  const columns = [objectives ?? []].flat().map((objective, m) => `${objective}${maximize?.[m] ? ' (maximised)' : ''}`);
  return (
    <div className="member log" role="group" aria-label={`Log ${name}`}>
      <div className="field-row">
        <b className="spacer">{name}</b>
        <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />
      </div>
      {columns.length > 0 && (
        <>
          <p className="hint">
            {plural(rows, 'row')}
            {runs > 1 && ` in ${plural(runs, 'run')}`}: {columns.join(', ')}
          </p>
          {typeof front === 'string' && <p className="hint">True front: {front}</p>}
          <div className="fields">
            {[meaning, ...batchSize].map((field) => (
              <FieldInput
                key={field.name}
                field={field}
                value={entry[field.name]}
                resolved={field.name === 'batchSize' && (!firstBatch || repeat === 'orders') ? 100 : undefined}
                issues={issuesAt(issues, field.name)}
                onChange={(value) => onChange(withValue(entry, field.name, value))}
              />
            ))}
          </div>
          <p className="hint">{REPEATS[repeat].meaning}</p>
        </>
      )}
      <Errors issues={issuesBeside(issues, columns.length > 0 ? ['repeat', 'batchSize'] : [])} subject={name} />
    </div>
  );
}

/** Those of the problems that are logs. `issues` are the problems'. */
export function Logs({ issues }: { issues: readonly Issue[] }): ReactElement {
  const draft = useDraft();
  const { problems } = draft;
  const missing = useMissingLogs(draft);
  const mostSeeds = useStudyCatalog().fields.find(({ name }) => name === 'seeds')?.max ?? Infinity;
  return (
    <>
      {problems.map(
        (entry, i) =>
          isLog(entry) && (
            <LogMember
              key={i}
              entry={entry}
              issues={issuesAt(issues, i)}
              onChange={(changed) => editStudy('problems', problems.with(i, changed))}
              onRemove={() => editStudy('problems', problems.toSpliced(i, 1))}
            />
          ),
      )}
      <MissingLogs entries={missing} />
      <Button tone="link" className="add-log" icon={Paperclip} onClick={() => chooseLog(mostSeeds)}>
        Add a log of your own
      </Button>
    </>
  );
}
