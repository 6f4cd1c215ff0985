import type { ReactNode } from 'react';
import type { Comparison, Standing } from '../../../workers/lab/views/results-protocol.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { Button } from '../../ui/Button.tsx';
import { LossText } from '../../ui/LossText.tsx';
import { setView, useView } from '../state/view.ts';
import { styleOf } from '../styleOf.ts';

/** What the user chose comes first. A choice near a goal does not set out to lose little, and an unbounded archive loses nothing. */
function rankOf({ key, kind, isUnbounded }: Standing): number {
  if (isUnbounded) return 4;
  return key === 'near' ? 3 : { subset: 0, archive: 1, population: 2 }[kind];
}

/** They follow the table, so that their number and length never move it. All but the first set's are folded away. */
export function SetSentences({ comparison: { standings } }: { comparison: Comparison }): ReactNode {
  const palette = usePalette();
  const unfolded = useView((view) => view.allSentences ?? false);
  const sets = standings.filter(({ sentences }) => sentences.length > 0).toSorted((a, b) => rankOf(a) - rankOf(b));
  if (sets.length === 0) return null;
  return (
    <div className="set-sentences" data-unfolded={unfolded}>
      <dl>
        {(unfolded ? sets : sets.slice(0, 1)).map((standing) => (
          <div key={standing.key}>
            <dt className="set-name">
              <Mark {...styleOf(palette, standing)} /> {standing.label}
            </dt>
            {standing.sentences.map((sentence, i) => (
              <dd key={i}>
                <LossText text={sentence} />
              </dd>
            ))}
            {unfolded && standing.aside && <dd className="muted">{standing.aside}</dd>}
          </div>
        ))}
      </dl>
      {(sets.length > 1 || sets[0].aside) && (
        <Button tone="link" aria-expanded={unfolded} onClick={() => setView({ allSentences: !unfolded })}>
          {unfolded ? 'Less' : 'Every set'}
        </Button>
      )}
    </div>
  );
}
