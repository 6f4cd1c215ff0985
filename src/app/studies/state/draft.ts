/** The study in the form: a spec in which any value may still be wrong. It is kept over a reload. */
import { create } from 'zustand';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { ListName } from '../../../workers/study/protocol.ts';
import { isDraft as isSetup, type Draft as Setup } from '../../forms/run-draft.ts';
import { withValue } from '../../forms/values.ts';
import { readTabSetting, writeTabSetting } from '../../storage/settings.ts';
import { inform } from '../../ui/notices.ts';
import { FORM, showPage } from './address.ts';

/** A parameter that is varied. */
export interface Sweep {
  path: string;
  label?: string;
  values?: unknown[];
  timesPopulation?: boolean;
}

export interface StudyDraft extends Record<ListName, ComponentSpec[]> {
  name?: string;
  parameters: Sweep[];
  preference?: Setup['preference'];
  measure?: string[];
  [field: string]: unknown;
}

export const STARTER: StudyDraft = {
  name: 'My study',
  problems: [{ id: 'zdt1' }, { id: 'dtlz2' }],
  algorithms: [{ id: 'nsga2' }],
  archivers: [{ id: 'crowding' }, { id: 'hausdorff' }],
  selections: [],
  indicators: [{ id: 'hv' }, { id: 'igd-plus' }],
  parameters: [],
  checkpoints: 10,
  // Its archives share their streams.
  statistics: { test: 'signed-rank' },
};

/** What a spec means by leaving a list out. */
const LISTS = {
  ...STARTER,
  name: undefined,
  checkpoints: undefined,
  statistics: undefined,
  archivers: [{ id: 'unbounded' }],
};

function isStudyDraft(value: unknown): value is StudyDraft {
  const { problems, algorithms, parameters } = Object(value) as Record<string, unknown>;
  const lists = [problems, algorithms, parameters];
  if (!lists.every((list) => Array.isArray(list) && list.every((item) => item === Object(item)))) return false;
  // The other lists are a set-up's.
  return isSetup({ ...Object(value), problem: { id: '' } });
}

export const useDraft = create<StudyDraft>(() => {
  const stored = readTabSetting('study');
  return isStudyDraft(stored) ? stored : STARTER;
});

useDraft.subscribe((draft) => writeTabSetting('study', draft));

/** Undefined takes the field out. */
export function editStudy(name: string, value: unknown): void {
  useDraft.setState((draft) => withValue(draft, name, value), true);
}

/** Shows `spec` in the form. The draft that it replaces is a click away. */
export function fillForm(spec: object, source: string): void {
  const before = useDraft.getState();
  useDraft.setState(JSON.parse(JSON.stringify({ ...LISTS, ...spec })) as StudyDraft, true);
  showPage(FORM);
  inform(`The form is filled in from ${source}.`, { label: 'Undo', perform: () => useDraft.setState(before, true) });
}

/** The study that repeats one of the Lab's set-ups over many seeds. */
export const studyOfSetup = ({ problem, algorithm, ...shared }: Setup): object => ({
  ...shared,
  name: STARTER.name,
  problems: [problem],
  algorithms: algorithm ? [algorithm] : STARTER.algorithms,
  checkpoints: STARTER.checkpoints,
  statistics: STARTER.statistics,
  seed: undefined,
  history: undefined,
});
