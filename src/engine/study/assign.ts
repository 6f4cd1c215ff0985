/**
 * Sets one value of a run spec by its path.
 *
 *   generations                  a key of the run
 *   preference.radius
 *   algorithm.populationSize     a parameter, where the component has it
 *   archivers.size               of every archiver that has it
 *   archivers[0].size            of the first archiver
 *   archivers[grid].divisions    of the archivers with this id
 *   algorithm.archiver.size      of a component inside another
 */
import { catalog, type Kind } from '../catalog.ts';
import type { ComponentSpec } from '../descriptors/descriptor.ts';
import { fieldsOf, type Field } from '../descriptors/fields.ts';
import { suggest } from '../descriptors/validate.ts';
import { InputError, type Path } from '../messages/errors.ts';
import { quote } from '../messages/text.ts';
import { preferenceSchema } from '../run/spec.ts';

export type Draft = Record<string, unknown>;

const PLAIN_KEYS = ['generations', 'evaluations', 'preference', 'normalization', 'referencePoint', 'frontSize'];
const KINDS: Record<string, Kind> = {
  problem: 'problems',
  algorithm: 'algorithms',
  archivers: 'archivers',
  selections: 'selections',
  indicators: 'indicators',
};
const SEGMENT = /^([a-z]\w*)(?:\[([\w-]+)\])?$/i;

interface Segment {
  name: string;
  /** A position or an id. */
  filter?: string;
}

/** The parameters of a component; none if its id is unknown, which planning the run will say. */
export function parametersOf(kind: Kind, id: string): Field[] {
  const descriptor = catalog[kind].find((candidate) => candidate.id === id);
  return descriptor ? fieldsOf(descriptor.parameters) : [];
}

function parse(path: string): Segment[] {
  return path.split('.').map((text) => {
    const [, name, filter] = SEGMENT.exec(text) ?? [];
    if (name) return { name, filter };
    throw new InputError(`${quote(path)} is not a path such as "generations" or "archivers[0].size"`);
  });
}

function assignWithin(holder: Draft, kind: Kind, segments: Segment[], value: unknown, at: Path): Path[] {
  const [{ name, filter }, next, ...rest] = segments;
  const held = holder[name];
  return ([held ?? []].flat() as ComponentSpec[]).flatMap((component, i) => {
    if (filter !== undefined && filter !== String(i) && filter !== component.id) return [];
    const parameter = parametersOf(kind, component.id).find((candidate) => candidate.name === next.name);
    const here = Array.isArray(held) ? [...at, name, i] : [...at, name];
    if (rest.length > 0) {
      return parameter?.kind === 'archiver' ? assignWithin(component, 'archivers', [next, ...rest], value, here) : [];
    }
    if (!parameter || next.filter !== undefined) return [];
    component[next.name] = structuredClone(value);
    return [[...here, next.name]];
  });
}

/** Changes `draft`, and gives the places written: none if no component of this run has the parameter. */
export function assign(draft: Draft, path: string, value: unknown): Path[] {
  const segments = parse(path);
  const [{ name }, next] = segments;
  if (Object.hasOwn(KINDS, name)) {
    if (next) return assignWithin(draft, KINDS[name], segments, value, []);
    throw new InputError(`${quote(path)} names no parameter; write it as in "algorithm.populationSize"`);
  }
  if (PLAIN_KEYS.includes(path)) {
    // The two budgets replace each other.
    if (path === 'generations' || path === 'evaluations') draft.generations = draft.evaluations = undefined;
    draft[path] = structuredClone(value);
    return [[path]];
  }
  const ofPreference = Object.keys(preferenceSchema.shape).map((key) => `preference.${key}`);
  if (ofPreference.includes(path)) {
    draft.preference = { ...(draft.preference as object), [next.name]: value };
    return [[name, next.name]];
  }
  const known = [...PLAIN_KEYS, ...ofPreference, ...Object.keys(KINDS).map((key) => `${key}.${next?.name ?? '…'}`)];
  throw new InputError(`${quote(path)} cannot be set; ${suggest(path, known)}`);
}

/** Whether the path picks a component by id and names one of its parameters, so that it cannot be a slip of the pen. */
export function namesKnownParameter(path: string): boolean {
  const [holder, parameter] = parse(path).slice(-2);
  const kind = Object.hasOwn(KINDS, holder.name) ? KINDS[holder.name] : 'archivers';
  return parametersOf(kind, holder.filter ?? '').some(({ name }) => name === parameter.name);
}
