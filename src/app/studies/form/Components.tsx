import { X } from 'lucide-react';
import { useId, type ReactElement, type ReactNode } from 'react';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Field } from '../../../engine/descriptors/fields.ts';
import { withScaling } from '../../../engine/descriptors/scaling.ts';
import type { Issue } from '../../../engine/messages/errors.ts';
import { listOf } from '../../../engine/messages/text.ts';
import { isLog } from '../../../engine/study/logs/repeats.ts';
import type { ListName, Verdict } from '../../../workers/study/protocol.ts';
import { useCatalog } from '../../catalog.ts';
import { ComponentList } from '../../forms/ComponentList.tsx';
import { FieldInput } from '../../forms/FieldInput.tsx';
import { issuesAt } from '../../forms/issues.ts';
import { PREFERENCE_PARAMETERS } from '../../forms/run-draft.ts';
import { withValue } from '../../forms/values.ts';
import { Mark } from '../../plots/Mark.tsx';
import { styleOfSet, usePalette } from '../../plots/palette.ts';
import { PluginBar } from '../../plugins/PluginBar.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { useStudyCatalog } from '../state/desk.ts';
import { editStudy, useDraft } from '../state/draft.ts';
import { recordsIn, studyHost } from '../state/plugins.ts';
import { Logs } from './Logs.tsx';

const WORDS = {
  problems: { title: 'Problems', noun: 'Problem' },
  algorithms: { title: 'Algorithms', noun: 'Algorithm' },
  archivers: { title: 'Archivers', noun: 'Archiver', hint: 'Without an archiver, only the population is measured.' },
  selections: { title: 'Final sets', noun: 'Selection method', hint: 'Also measure a few points from each archive.' },
  indicators: { title: 'Indicators', noun: 'Indicator' },
};

/** What problems most often differ in. Any other path comes from a spec. */
const PER_PROBLEM: Field[] = [
  { name: 'generations', kind: 'integer', label: 'Generations', help: 'For this problem only.', unset: "the study's" },
  {
    name: 'preference.point',
    kind: 'point',
    label: 'Reference point',
    help: 'For this problem only: one value for each of its objectives.',
    unset: "the study's",
  },
];

const wordsFor = (path: string | number): string =>
  PER_PROBLEM.find(({ name }) => name === path)?.label.toLowerCase() ?? String(path);

interface EntryProps {
  entry: ComponentSpec;
  /** The paths that it may set in any case. */
  offered: Field[];
  onChange(entry: ComponentSpec): void;
}

/** Its name in the tables, and what is set for its runs alone. */
function StudyFields({ entry, offered, onChange }: EntryProps): ReactElement {
  const id = useId();
  const own = Object(entry.set) as Record<string, unknown>;
  const others = Object.keys(own).filter((path) => !offered.some(({ name }) => name === path));
  const set = (path: string, value: unknown): void => {
    const changed = withValue(own, path, value);
    onChange(withValue(entry, 'set', Object.keys(changed).length > 0 ? changed : undefined));
  };
  return (
    <>
      <div className="field whole">
        <label htmlFor={id}>Name in tables</label>
        <input
          id={id}
          maxLength={200}
          value={String(entry.label ?? '')}
          onChange={({ target }) => onChange(withValue(entry, 'label', target.value || undefined))}
        />
      </div>
      {offered.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          value={own[field.name]}
          issues={[]}
          onChange={(value) => set(field.name, value)}
        />
      ))}
      {others.map((path) => {
        const value = own[path];
        const kind = Array.isArray(value) ? 'point' : typeof value === 'boolean' ? 'flag' : 'per-objective';
        const field: Field = { name: path, kind, label: path, help: "In this entry's runs only." };
        return (
          <div key={path} className="whole">
            <FieldInput field={field} value={value} issues={[]} onChange={(changed) => set(path, changed ?? '')}>
              <IconButton icon={X} label={`Remove ${path}`} onClick={() => set(path, undefined)} />
            </FieldInput>
          </div>
        );
      })}
    </>
  );
}

/** A fault in an entry's `set` shows at the entry's foot, so it says which value is meant. */
const namingItsPath = ({ path, message }: Issue): Issue => ({
  path,
  message: path[1] === 'set' && /^(must|is|has) /.test(message) ? `its ${wordsFor(path[2])} ${message}` : message,
});

export function Components({ list, verdict }: { list: ListName; verdict: Verdict }): ReactElement {
  const palette = usePalette();
  const all = useDraft((draft) => draft[list]);
  // Logs have a form of their own, and follow the other problems.
  const logs = list === 'problems' ? all.filter(isLog) : [];
  const places = [...all.keys()].filter((i) => !logs.includes(all[i]));
  const values = places.map((i) => all[i]);
  const change = (changed: ComponentSpec[]): void => editStudy(list, [...changed, ...logs]);
  const plugins = useDraft(recordsIn);
  const catalog = useCatalog();
  const unitsDiffer = useDraft(
    ({ problems }) =>
      problems.length > 0 &&
      problems.every(({ id }) => isLog({ id }) || catalog.problems.some((known) => known.id === id && known.realWorld)),
  );
  const issues = issuesAt(verdict.issues, list).flatMap((issue) => {
    const [position, ...rest] = issue.path;
    if (typeof position !== 'number') return issue;
    return places.includes(position) ? namingItsPath({ ...issue, path: [places.indexOf(position), ...rest] }) : [];
  });
  const overridden = [...new Set(values.flatMap(({ set }) => Object.keys(Object(set))))];
  const markOf = (i: number): ReactNode => (
    <>
      {list === 'archivers' && <Mark {...styleOfSet(palette, i + 1)} />}
      {values[i].label !== undefined && (
        <b className="clipped" title={String(values[i].label)}>
          {String(values[i].label)}
        </b>
      )}
    </>
  );
  return (
    <ComponentList
      {...WORDS[list]}
      entries={catalog[list]}
      most={useStudyCatalog().limits[list]}
      values={values}
      resolved={verdict.resolved?.[list].filter((_, i) => places.includes(i))}
      issues={issues}
      omit={list === 'selections' || list === 'indicators' ? PREFERENCE_PARAMETERS : undefined}
      prepare={unitsDiffer ? (value, { parameters }) => withScaling(value, parameters) : undefined}
      markOf={markOf}
      rareOf={(i) => ({
        fields: (
          <StudyFields
            offered={list === 'problems' ? PER_PROBLEM : []}
            entry={values[i]}
            onChange={(entry) => change(values.with(i, entry))}
          />
        ),
        needed: issuesAt(issues, i, 'set').length > 0,
      })}
      onChange={change}
    >
      {list === 'problems' && <Logs issues={issuesAt(verdict.issues, list)} />}
      {overridden.length > 0 && (
        <p className="hint">
          Set under More for some of these, in place of the study's: {listOf(overridden.map(wordsFor), 'and')}.
        </p>
      )}
      {values.some(({ id }) => id === 'formula') && (
        <p className="hint">Formulas are written in the Lab: set them up there, then choose “Start from” above.</p>
      )}
      {list === 'archivers' && <PluginBar host={studyHost} plugins={plugins} />}
    </ComponentList>
  );
}
