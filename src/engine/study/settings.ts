/** What a cell's runs have other than the defaults, in words: "populationSize 50". A varied parameter is a factor instead. */
import type { Kind } from '../catalog.ts';
import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { formatPath, type Path } from '../messages/errors.ts';
import { parametersOf, type Draft } from './assign.ts';

/** For each kind, a list for each of the run's components of that kind. */
export type Settings = Record<Kind, string[][]>;

/** A place in a run's spec, and the study's list that had the last word on it. */
export interface Written {
  place: Path;
  by: 'problems' | 'algorithms' | 'parameters';
}

const PARTS = ['problem', 'algorithm', 'archivers', 'selections', 'indicators'];

function wordsFor(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (Array.isArray(value)) return `(${value.join(', ')})`;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** `draft` is the run's spec as the study gives it, before its defaults are filled in. */
export function settingsOf(draft: Draft, written: readonly Written[]): Settings {
  const last = new Map(written.map((entry) => [formatPath(entry.place), entry]));

  const ofComponent = (kind: Kind, component: ComponentSpec, at: Path): string[] =>
    parametersOf(kind, component.id).flatMap((field) => {
      const [value, place] = [component[field.name], [...at, field.name]];
      if (value === undefined || field.kind === 'custom' || last.get(formatPath(place))?.by === 'parameters') return [];
      if (JSON.stringify(value) === JSON.stringify(field.default)) return [];
      if (field.kind !== 'archiver') return `${field.name} ${wordsFor(value)}`;
      const inner = value as ComponentSpec;
      const details = ofComponent('archivers', inner, place).map((detail) => `${field.name}.${detail}`);
      return [`${field.name} ${inner.id}`, ...details];
    });

  const ofRun = (kind: Kind): string[] =>
    [...last].flatMap(([path, { place, by }]) => {
      const value = place.reduce<unknown>((holder, key) => Object(holder)[key], draft);
      return by === kind && !PARTS.includes(String(place[0])) && value !== undefined
        ? `${path} ${wordsFor(value)}`
        : [];
    });

  const one = (kind: Kind, key: string): string[][] => [
    [...ofComponent(kind, draft[key] as ComponentSpec, [key]), ...ofRun(kind)],
  ];
  const each = (kind: Kind): string[][] =>
    (draft[kind] as ComponentSpec[]).map((component, i) => ofComponent(kind, component, [kind, i]));
  return {
    problems: one('problems', 'problem'),
    algorithms: one('algorithms', 'algorithm'),
    archivers: each('archivers'),
    selections: each('selections'),
    indicators: each('indicators'),
  };
}
