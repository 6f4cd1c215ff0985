import { useMemo, type ReactElement } from 'react';
import { ENOUGH, lossFigure, sizeAt } from '../../plots/loss-chart.ts';
import { styleOfSet, usePalette } from '../../plots/palette.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { Button } from '../../ui/Button.tsx';
import { LossText } from '../../ui/LossText.tsx';
import { useSize } from '../../ui/useSize.ts';
import { adviseAgain, useAdvice } from '../state/advice.ts';
import { setMethod, useChoices } from '../state/choice.ts';
import { useMarked } from '../state/shown.ts';
import { titleOf, type Table } from '../state/table.ts';
import { withValue } from '../../forms/values.ts';
import { adviceSentences } from './goal.ts';

function Verdict({ table }: { table: Table }): ReactElement {
  const { advice, stage, stopped, issues } = useAdvice();
  const method = useChoices((choices) => choices.method);
  const dragging = useChoices(({ limits, settled }) => limits !== settled);
  const { suggested } = useMarked();
  const [lead, ...others] = advice ? adviceSentences(table.columns, method, suggested, advice) : [];
  const waiting = stage === 'suggesting' ? 'Suggesting…' : issues.length > 0 && 'Mend the settings under Suggest.';
  return (
    <div
      className="loss-words"
      role="region"
      aria-label="Loss"
      tabIndex={0}
      aria-busy={stage === 'suggesting' || dragging}
    >
      <p>
        {lead ? <LossText text={lead} /> : method && waiting}{' '}
        <span className={advice?.meeting === undefined ? 'muted' : undefined}>
          <LossText text={others.join(' ')} />
        </span>
      </p>
      {method && advice?.outliers && (
        <p className="muted">
          {advice.outliers.text}{' '}
          <Button tone="link" onClick={() => setMethod({ ...method, alpha: advice.outliers?.alpha })}>
            Leave them out
          </Button>
        </p>
      )}
      {stopped && (
        <p>
          {stopped}{' '}
          <Button tone="link" onClick={adviseAgain}>
            Try again
          </Button>
        </p>
      )}
    </div>
  );
}

/** What the suggestion loses, and what `cover` would for each k. A click takes that many. */
export function Enough({ table }: { table: Table }): ReactElement {
  const palette = usePalette();
  const { advice, curve, stage, stopped } = useAdvice();
  const [ref, size] = useSize();
  const figure = useMemo(() => {
    if (!size || curve.length === 0) return undefined;
    const line = {
      name: 'Cover',
      x: curve.map(({ k }) => k),
      y: curve.map(({ loss }) => loss),
      estimated: curve.map(({ rough }) => rough),
      width: 2.4,
      unfinished: stage === 'charting',
      ...styleOfSet(palette, 1),
    };
    return lossFigure(palette, size, [line], advice && { name: 'Suggested', k: advice.ids.length, loss: advice.loss });
  }, [palette, size, curve, stage, advice]);
  const take = (k?: number): void => {
    if (k) setMethod(withValue({ id: 'cover', k }, 'alpha', useChoices.getState().method?.alpha));
  };
  const rough = curve.some((point) => point.rough) ? 'approximate ' : '';
  return (
    <div className="how-many" aria-busy={stage !== 'done'}>
      <Verdict table={table} />
      <div
        ref={ref}
        className="plot-area"
        onClick={(event) =>
          take(
            sizeAt(
              event,
              curve.map(({ k }) => k),
            ),
          )
        }
      >
        {figure ? (
          <Plot label={`${ENOUGH.name} Loss against the number of designs kept`} figure={figure} />
        ) : (
          <p className="empty">{stage !== 'done' ? 'Measuring…' : !stopped && 'No design passes the limits.'}</p>
        )}
      </div>
      {figure && (
        <footer>
          <p className="hint clipped">Cover's {rough}loss for each k. Click to take that many.</p>
          <SaveFigure
            name={ENOUGH.name}
            title={`${ENOUGH.name} ${titleOf(table.source)}`}
            figure={figure}
            titles={ENOUGH.titles}
          />
        </footer>
      )}
    </div>
  );
}
