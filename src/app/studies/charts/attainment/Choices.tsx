import type { ReactElement } from 'react';
import { Choice, optionsFrom } from '../../results/Controls.tsx';
import { look } from '../../state/outlook.ts';
import type { Study } from '../../state/study.ts';
import type { Chosen, Wish } from './choosing.ts';

export function Choices({ study, chosen, wish }: { study: Study; chosen: Chosen; wish: Wish }): ReactElement {
  const { factors, compare, places } = chosen;
  const change = (changes: Wish): void => look(study, { attainment: JSON.stringify({ ...wish, ...changes }) });
  const choiceOf = (position: number): ReactElement => {
    const { key, label, levels, offered } = factors[position];
    return (
      <Choice
        key={key}
        label={position === compare ? 'Show' : label}
        value={levels[places[0][position]].label}
        options={optionsFrom(offered.map((level) => levels[level].label))}
        onChange={(level) => change({ levels: { ...wish.levels, [key]: level } })}
      />
    );
  };
  const varied = [...factors.keys()].filter((position) => factors[position].offered.length > 1);
  const fixed = varied.filter((position) => position !== compare);
  const { key, levels, offered } = factors[Math.max(0, compare)];
  return (
    <>
      {fixed.map(choiceOf)}
      {fixed.length > 0 && (
        <Choice
          label="Compare by"
          value={compare < 0 ? '' : key}
          options={[
            ...(compare < 0 ? [{ value: '', label: 'Nothing' }] : []),
            ...varied.map((i) => ({ value: factors[i].key, label: factors[i].label })),
          ]}
          onChange={(factor) => change({ compare: factor })}
        />
      )}
      {compare >= 0 && choiceOf(compare)}
      {compare >= 0 && (
        <Choice
          label="Against"
          value={levels[places[1][compare]].label}
          options={optionsFrom(
            offered.filter((level) => level !== places[0][compare]).map((level) => levels[level].label),
          )}
          onChange={(against) => change({ against })}
        />
      )}
    </>
  );
}
