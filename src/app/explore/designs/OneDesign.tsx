import type { ReactElement } from 'react';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { useView } from '../state/view.ts';
import { Comparison } from './Comparison.tsx';
import { StarButton } from './StarButton.tsx';
import { listedColumns, standingText } from './texts.ts';

/** The design that was clicked, beside those that beat it. */
export function OneDesign({ table }: { table: Table }): ReactElement {
  const limits = useChoices((choices) => choices.settled);
  const id = useView((view) => view.selected);
  const design = useAnswer('design', 'verdict', id === undefined ? id : { limits, ids: [id] })?.answer.designs.at(0);
  if (!design) return <p className="empty">Click a design in a plot, or its name in the list, to see what beats it.</p>;
  return (
    <div className="scrolling one-design">
      <p>
        <b>{design.name}</b>: {standingText(design).replace(/^./, (first) => first.toLowerCase())}.
      </p>
      <Comparison
        label={`${design.name} and what beats it`}
        columns={listedColumns(table)}
        designs={[design, ...design.beaten.by]}
        baseline={design}
        heading={(own) => (
          <>
            <StarButton design={own} /> {own.name}
          </>
        )}
      />
    </div>
  );
}
