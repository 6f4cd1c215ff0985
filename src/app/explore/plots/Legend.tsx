import type { ReactElement } from 'react';
import type { Colouring } from '../../../workers/explore/pictures/picture-protocol.ts';
import { usePalette } from '../../plots/palette.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { goalOf } from '../advice/goal.ts';
import { useChoices } from '../state/choice.ts';
import { useSuggestedIds } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { setView, useView } from '../state/view.ts';
import { colourKeyOf } from './colours.ts';
import { keysOf, swatch, type Key } from './keys.tsx';

const Entry = ({ name, sample }: Key): ReactElement => (
  <li title={name}>
    <svg viewBox="-7 -7 14 14" width="14" height="14" aria-hidden>
      {sample}
    </svg>
    <span className="clipped">{name}</span>
  </li>
);

/** For the scatter plot and the parallel axes alike. */
export function Legend({ table, colouring }: { table: Table; colouring: Colouring }): ReactElement {
  const dominated = useView((view) => view.dominated);
  const keys = keysOf(usePalette(), colouring, {
    dominated,
    outside: useChoices(({ limits }) => limits.length > 0) && dominated,
    suggested: useSuggestedIds().length > 0,
    starred: useChoices(({ shortlist }) => shortlist.length > 0),
    goal: useChoices(({ method }) => goalOf(method) !== undefined),
  });
  const colour = colourKeyOf(colouring, table.columns);
  return (
    <div className="key" role="group" aria-label="Legend">
      <Checkbox checked={dominated} onChange={(checked) => setView({ dominated: checked })}>
        Show dominated
      </Checkbox>
      <ul>
        {keys.map((key) => (
          <Entry key={key.name} {...key} />
        ))}
      </ul>
      {colour && (
        <ul aria-label={`Colours: ${colour.title}`}>
          <li title={colour.title}>
            <b className="clipped">{colour.title}</b>
          </li>
          {colour.ramp && (
            <li className="ramp">
              <i style={{ background: `linear-gradient(90deg, ${colour.ramp.colours.join()})` }} />
              {colour.ramp.ends.map((end, i) => (
                <span key={i} className="clipped">
                  {end}
                </span>
              ))}
            </li>
          )}
          {colour.swatches.map(({ name, colour: own }, i) => (
            <Entry key={i} name={name} sample={swatch(own)} />
          ))}
        </ul>
      )}
    </div>
  );
}
