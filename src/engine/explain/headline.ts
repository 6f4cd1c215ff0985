/** The answer to the question that a run was set up for. Only sets of like size are ranked. */
import { findDescriptor, resolveComponent, type ComponentSpec, type Preference } from '../descriptors/descriptor.ts';
import type { Measurement } from '../indicators/indicator.ts';
import { indicators } from '../indicators/registry.ts';
import { formatCount, listOf, plural } from '../messages/text.ts';
import type { RunSpec } from '../run/spec.ts';
import { alikeAmong } from './alike.ts';
import { scoreText } from './scores.ts';

export interface Contender {
  /** As it reads within a sentence: "the population". */
  name: string;
  /** An unbounded archive wins by definition, so it is only the mark to come close to. */
  kind: 'population' | 'archive' | 'unbounded' | 'subset';
  size: number;
  score: Measurement;
}

const isRegional = (indicator: ComponentSpec): boolean => 'point' in indicator;

/** With a goal, an indicator of its region. Else the first that scores every set by the same measure. */
export function questionOf(spec: RunSpec, objectives: number): ComponentSpec | undefined {
  const listed = spec.indicators.find(isRegional);
  const preference =
    spec.preference ?? (spec.selections.find(({ id }) => id === 'preference') as Preference | undefined);
  if (listed || !preference) return listed ?? spec.indicators.find(({ id }) => id !== 'coverage');
  return resolveComponent(indicators, { id: 'igd-plus-c' }, { objectives, preference });
}

type Scored = Contender & { value: number; text: string };

function rank(group: Scored[], symbol: string, better: 'lower' | 'higher'): string {
  const [best, ...others] = [...group].sort((a, b) => (better === 'higher' ? b.value - a.value : a.value - b.value));
  const sizes = group.map(({ size }) => size);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const among = `of the sets of ${least < most ? `${formatCount(least)} to ` : ''}${plural(most, 'point')}`;
  const level = others.filter(({ text }) => text.replace('≈ ', '') === best.text.replace('≈ ', ''));
  if (level.length > 0) {
    const names = listOf(
      [best, ...level].map(({ name }) => name),
      'and',
    );
    const shown = level.find(({ score }) => score.estimated) ?? best;
    return `${among}, ${names} share the best ${symbol}: ${shown.text}.`;
  }
  const rival = others.find(({ kind }) => kind === 'population') ?? others[0];
  const estimated = group.some(({ score }) => score.estimated) ? 'estimated ' : '';
  return `${among}, ${best.name} has the best ${estimated}${symbol}: ${best.text}, against ${rival.text} for ${rival.name}.`;
}

/** One sentence, or two with the unbounded archive's mark. `label` is the indicator's in the table. */
export function headlineOf(indicator: ComponentSpec, label: string, contenders: Contender[]): string[] {
  const scored = contenders.flatMap((set) =>
    set.score.value === null ? [] : [{ ...set, value: set.score.value, text: scoreText(indicator.id, set.score) }],
  );
  const bounded = scored.filter(({ kind }) => kind !== 'unbounded');
  const all = scored.find(({ kind }) => kind === 'unbounded');
  const everything =
    all && `${all.text} for ${all.size === 1 ? 'the' : 'all'} ${plural(all.size, 'non-dominated solution')} found`;
  const where = isRegional(indicator) ? 'In the region of interest, ' : '';

  const group = alikeAmong(bounded);
  if (group.length > 1) {
    const ranking = rank(group, label, findDescriptor(indicators, indicator.id).better);
    const sentence = where ? where + ranking : ranking[0].toUpperCase() + ranking.slice(1);
    return everything ? [sentence, `It is ${everything}.`] : [sentence];
  }
  const values = (['subset', 'archive', 'population'] as const)
    .flatMap((wanted) => bounded.find(({ kind }) => kind === wanted) ?? [])
    .map((set) => `${set.text} for the ${plural(set.size, 'point')} of ${set.name}`);
  if (values.length === 0) return [];
  return [`${where}${label} is ${listOf(everything ? [...values, everything] : values, 'and')}.`];
}
