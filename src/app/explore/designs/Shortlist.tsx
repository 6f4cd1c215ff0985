import type { ReactElement } from 'react';
import { plural } from '../../../engine/messages/text.ts';
import { OUTSIDE, type Judged } from '../../../workers/explore/protocol.ts';
import { abridged } from '../../ui/abridged.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/choices.tsx';
import { useAnswer } from '../state/answers.ts';
import { clearShortlist, useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { select, setView, useView } from '../state/view.ts';
import { Comparison } from './Comparison.tsx';
import { StarButton } from './StarButton.tsx';
import { listedColumns, standingText } from './texts.ts';

/** The chosen one, or else the first. */
export const baselineOf = (designs: Judged[], id?: number): Judged | undefined =>
  designs.find((design) => design.id === id) ?? designs.at(0);

/** The loss is of the starred designs that pass, and says so if some do not. */
export const shortlistLoss = (designs: Judged[], loss?: string): string | undefined =>
  loss && designs.some(({ standing }) => standing === OUTSIDE)
    ? `Only those inside the limits count here. ${loss}`
    : loss;

export function Shortlist({ table }: { table: Table }): ReactElement {
  const limits = useChoices((choices) => choices.settled);
  const ids = useChoices((choices) => choices.shortlist);
  const reply = useAnswer('shortlist', 'verdict', { limits, ids });
  const { designs = [], loss } = reply?.answer ?? {};
  const baseline = baselineOf(
    designs,
    useView((view) => view.baseline),
  );
  const absent = (reply?.request.ids.length ?? 0) - designs.length;
  const absence = absent > 0 && `${plural(absent, 'starred design is', 'starred designs are')} not in this table.`;
  if (!baseline) {
    return (
      <p className="empty">
        {reply && (absence || 'Star designs in the list, or take a suggestion, to compare them here.')}
      </p>
    );
  }
  return (
    <>
      <div className="tab-tools">
        <label>
          Differences from{' '}
          <Select
            label="Baseline"
            value={String(baseline.id)}
            options={designs.map(({ id, name }) => ({ value: String(id), label: abridged(name, 20) }))}
            onChange={(id) => setView({ baseline: Number(id) })}
          />
        </label>
        <Button tone="link" onClick={clearShortlist}>
          Clear the shortlist
        </Button>
      </div>
      <div className="scrolling shortlist">
        <Comparison
          label="Shortlist"
          columns={listedColumns(table)}
          {...{ designs, baseline }}
          standing={standingText}
          heading={(design) => (
            <>
              <StarButton design={design} />
              <button type="button" title="Show this design" onClick={() => select(design.id)}>
                {design.name}
              </button>
            </>
          )}
        />
        <p>
          {shortlistLoss(designs, loss)} {absence}
        </p>
      </div>
    </>
  );
}
