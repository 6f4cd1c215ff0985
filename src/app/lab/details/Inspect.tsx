import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Fate } from '../../../engine/explain/story.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Story } from '../../../workers/lab/views/results-protocol.ts';
import { Mark } from '../../plots/Mark.tsx';
import { styleOfSet, usePalette } from '../../plots/palette.ts';
import { Button } from '../../ui/Button.tsx';
import { scrub } from '../state/playback.ts';
import { useShownInfo } from '../state/shown.ts';
import { setView } from '../state/view.ts';
import { cellText } from './Solutions.tsx';
import { useStory } from './story.ts';

const LISTED_VALUES = 200;

type Names = Pick<Story, 'names'>;

const RowLink = ({ row, names }: { row: number } & Names): ReactElement => (
  <Button tone="link" onClick={() => setView({ selectedRow: row })}>
    {names?.[row] || `row ${formatCount(row)}`}
  </Button>
);

const GenerationLink = ({ generation }: { generation: number }): ReactElement => (
  <Button tone="link" onClick={() => scrub(generation)}>
    generation {formatCount(generation)}
  </Button>
);

function Why({ reason, cause, names }: Fate & Names): ReactNode {
  if (!reason) return '.';
  const [before, after] = reason.split('{row}');
  return (
    <>
      : {before}
      {after !== undefined && (cause === undefined ? 'another solution' : <RowLink row={cause} names={names} />)}
      {after}.
    </>
  );
}

function FateText(fate: Fate & Names): ReactNode {
  const { entered, left, failed } = fate;
  if (failed) {
    return (
      <>
        {entered ? (
          <>
            Entered in <GenerationLink generation={entered} />, and was a member until the
          </>
        ) : (
          'Never decided: the'
        )}{' '}
        plug-in failed in <GenerationLink generation={failed} />.
      </>
    );
  }
  if (entered === undefined) {
    return (
      <>
        Refused
        <Why {...fate} />
      </>
    );
  }
  return (
    <>
      Entered in <GenerationLink generation={entered} />
      {left === undefined ? (
        ', and is still a member.'
      ) : (
        <>
          , removed in <GenerationLink generation={left} />
          <Why {...fate} />
        </>
      )}
    </>
  );
}

function Values({ values }: { values: Story['details'] }): ReactElement {
  const listed = values.slice(0, LISTED_VALUES);
  const longest = Math.max(...listed.map(({ name, value }) => name.length + cellText(value).length));
  return (
    <dl className="values" style={{ '--longest': `${0.55 * longest}em` } as CSSProperties}>
      {listed.map(({ name, value }, i) => (
        <div key={i} title={`${name}: ${value}`}>
          <dt>{name}</dt>
          <dd>{cellText(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Verdict({ violation, dominator, fates, names, unfinished }: Story): ReactNode {
  if (unfinished) return 'Its trial did not finish, so its values are not used.';
  if (violation > 0)
    return violation === Infinity
      ? 'A value of it is missing or not finite.'
      : `It is infeasible, by ${cellText(violation)}.`;
  if (dominator === undefined) return fates && 'Nothing evaluated so far dominates it.';
  return (
    <>
      It is dominated by <RowLink row={dominator} names={names} />.
    </>
  );
}

export function Inspect(): ReactElement {
  const palette = usePalette();
  const story = useStory();
  const info = useShownInfo();
  if (!story || !info)
    return (
      <p className="empty">Click a point in the plot, or a row under Solutions, to see its story in each archive.</p>
    );
  const { row, born, objectives, details, fates, names } = story;
  return (
    <div className="inspect">
      <div>
        <p>
          <b>{names?.[row] ? `${names[row]} (row ${formatCount(row)})` : `Row ${formatCount(row)}`}</b> arrived in{' '}
          <GenerationLink generation={born} />. <Verdict {...story} />
        </p>
        {fates ? (
          <dl className="fates">
            {fates.map((fate) => (
              <div key={fate.set}>
                <dt className="set-name">
                  <Mark {...styleOfSet(palette, fate.set)} /> {info.labels[fate.set - 1] ?? 'Population'}
                </dt>
                <dd>
                  <FateText {...fate} names={names} />
                </dd>
              </div>
            ))}
          </dl>
        ) : (
          <p className="hint">
            This run file has no timeline. Press Run to repeat the run and get each point&apos;s story.
          </p>
        )}
      </div>
      <div>
        <Values values={objectives.map((value, m) => ({ name: info.columns.objectives[m], value }))} />
        {details.length > 0 && <Values values={details} />}
        {details.length > LISTED_VALUES && (
          <p className="hint">The CSV has the other {formatCount(details.length - LISTED_VALUES)}.</p>
        )}
      </div>
    </div>
  );
}
