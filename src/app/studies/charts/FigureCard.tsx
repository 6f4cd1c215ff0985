import type { ReactElement, ReactNode } from 'react';
import type { Figure } from '../../plots/figure.ts';
import type { Key } from '../../plots/keys.ts';
import { Mark, Stroke } from '../../plots/Mark.tsx';
import { Plot, type PlotEvents } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import type { MenuItem } from '../../ui/Menu.tsx';
import { useSize, type Size } from '../../ui/useSize.ts';
import './figures.css';
import type { Band } from './figures.ts';

interface FigureCardProps extends Pick<PlotEvents, 'onRelayout'> {
  /** All that it shows, for its file and for those who cannot see it. */
  name: string;
  /** A saved figure's, if not its name. */
  title?: string;
  /** Printed in a saved figure. */
  note?: string;
  heading: ReactNode;
  /** In pixels, at the usual size of type. */
  height?: number;
  /** Absent while there is nothing to draw. */
  draw?: (size: Size) => Figure;
  /** A saved figure's legend, where the traces' own would not do, and the same on screen. */
  keys?: Key[];
  children?: ReactNode;
  /** Further ways of saving it. */
  more?: MenuItem[];
}

export function FigureCard({
  name,
  title,
  note,
  heading,
  height = 290,
  draw,
  children,
  onRelayout,
  ...saving
}: FigureCardProps): ReactElement {
  const [ref, size] = useSize();
  const figure = size && draw?.(size);
  return (
    <div className="chart card">
      <header>
        <h3 className="spacer">{heading}</h3>
        <SaveFigure name={name} title={title} note={note} figure={figure} {...saving} />
      </header>
      <div>{children}</div>
      <div ref={ref} className="plot-area" style={{ minHeight: `${height / 16}rem` }}>
        {figure ? (
          <Plot label={name} figure={figure} onRelayout={onRelayout} />
        ) : (
          <p className="empty">No run has given a value.</p>
        )}
      </div>
    </div>
  );
}

export function Legend({ entries }: { entries: Omit<Band, 'curve'>[] }): ReactElement {
  return (
    <div className="legend">
      {entries.map(({ name, dash, ...style }) => (
        <span key={name} className="chip">
          {dash && <Stroke colour={style.colour} dash={dash} />}
          <Mark {...style} /> {name}
        </span>
      ))}
    </div>
  );
}

export const BANDS = {
  mean: 'Lines are means over the seeds, and bands reach one standard deviation to either side.',
  median: 'Lines are medians over the seeds, and bands reach from the lower quartile to the upper.',
};
