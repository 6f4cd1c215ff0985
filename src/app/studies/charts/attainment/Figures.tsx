import type { ReactElement, ReactNode } from 'react';
import type { Attained, Frame } from '../../../../workers/study/attainment-protocol.ts';
import type { Key } from '../../../plots/keys.ts';
import { Mark, Sample } from '../../../plots/Mark.tsx';
import { usePalette } from '../../../plots/palette.ts';
import { reportFailure } from '../../../ui/failures.ts';
import { download, fileName } from '../../../ui/files.ts';
import { asJob } from '../../../work/jobs.ts';
import type { ResultsProps } from '../../results/parts.tsx';
import { FigureCard } from '../FigureCard.tsx';
import type { Chosen } from './choosing.ts';
import {
  attainmentFigure,
  boundsKey,
  differenceDrawing,
  shadesOf,
  surfacesDrawing,
  type Drawing,
  type Side,
} from './drawings.ts';
import { namesOf, remarksOn } from './naming.ts';

const MEANING = 'A run attains a point if one of its final solutions is at least as good in both objectives.';
const SURFACES = 'A line borders what that many runs attain.';
const DIFFERENCE =
  'A column’s colour marks where a larger share of its runs attains a point. This is no test of significance.';
const ALIKE = 'The two do not differ in this view.';

/** The part that a drag has marked; none after a double click. */
function zoomedTo(changes: Record<string, unknown>, { lower, upper }: Frame): Frame | undefined {
  if ('xaxis.autorange' in changes || 'xaxis.range' in changes) return undefined;
  const end = (side: number, before: number[]): number[] =>
    ['xaxis', 'yaxis'].map((axis, m) => Number(changes[`${axis}.range[${side}]`] ?? before[m]));
  return { lower: end(0, lower), upper: end(1, upper) };
}

const chipOf = (key: Key): ReactElement => (
  <span key={key.name} className="chip">
    <Sample of={key} /> {key.name}
  </span>
);

const rampOf = (side: Side, i: number): ReactElement => (
  <span key={i} className="chip ramp">
    {side.name} leads by up to
    <span className="steps">
      {shadesOf(side).map(({ colour, upTo }) => (
        <span key={upTo}>
          <Mark colour={colour} shape="square" />
          {upTo}
        </span>
      ))}
      %
    </span>
  </span>
);

interface FiguresProps extends ResultsProps {
  chosen: Chosen;
  attained: Attained;
  onZoom(frame?: Frame): void;
}

/** Each column's surfaces, and their difference. */
export function Figures({ chosen, attained, onZoom, ...props }: FiguresProps): ReactElement {
  const { study } = props;
  const { places } = chosen;
  const palette = usePalette();
  const { subject, sides } = namesOf(palette, study, chosen);
  const remarks = remarksOn(props, chosen, attained);
  const card = (
    heading: string,
    meaning: string,
    drawing: Drawing,
    of: number[][],
    legend: ReactNode,
  ): ReactElement => {
    const name = `${heading}: ${subject}`;
    const save = (): void =>
      void asJob('Writing the numbers', (signal) => study.client.call((api) => api.attainmentCsv(of), signal)).then(
        (content) => download(content, fileName([name], 'csv')),
        (error: unknown) => reportFailure('The numbers could not be saved', error),
      );
    return (
      <FigureCard
        key={String(of.length) + String(places.indexOf(of[0]))}
        {...{ name, heading }}
        note={[MEANING, meaning, ...remarks].join(' ')}
        keys={drawing.keys}
        more={[{ label: 'Save the numbers as CSV', onSelect: save }]}
        draw={(size) => attainmentFigure(palette, size, attained, drawing)}
        onRelayout={(changes) =>
          Object.keys(changes).some((key) => /range/.test(key)) && onZoom(zoomedTo(changes, attained.frame))
        }
      >
        <div className="chart-legend attainment-legend">{legend}</div>
      </FigureCard>
    );
  };
  const alike = attained.patches.length === 0;
  return (
    <>
      <h3>{subject}</h3>
      <div className="figures">
        {sides.map((side, i) => {
          const drawing = surfacesDrawing(attained.columns[i], side);
          return card(`Attainment surfaces of ${side.name}`, SURFACES, drawing, [places[i]], drawing.keys.map(chipOf));
        })}
        {sides.length > 1 &&
          card(
            `Attainment of ${sides[0].name} against ${sides[1].name}`,
            alike ? ALIKE : DIFFERENCE,
            differenceDrawing(attained, sides, boundsKey(palette)),
            places,
            <>
              {alike ? <b className="chip">{ALIKE}</b> : sides.map(rampOf)}
              {chipOf(boundsKey(palette))}
            </>,
          )}
      </div>
      <div className="study-notes hint">
        <p>{[MEANING, SURFACES, ...(sides.length > 1 ? [DIFFERENCE] : []), 'Drag to zoom.'].join(' ')}</p>
        {remarks.map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
      </div>
    </>
  );
}
