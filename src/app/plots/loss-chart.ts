/** How many are enough? The loss against k, as the Lab and Explore chart it. */
import type { Data } from 'plotly.js';
import type { MouseEvent } from 'react';
import type { Size } from '../ui/useSize.ts';
import type { Figure } from './figure.ts';
import { LINE_MARGIN, lineFigure, type Line, type LineAxes } from './lines.ts';
import type { Palette } from './palette.ts';

export const ENOUGH = {
  name: 'How many are enough?',
  titles: ['Solutions kept, k', 'Loss, % of range'] as [string, string],
};

/** The ends of the k axis, as powers of ten. */
const SPAN: [number, number] = [-0.04, 2.04];

function lossAxisOf(losses: number[]): LineAxes['y'] {
  const [least, most] = [Math.min(...losses), Math.max(...losses)];
  // A loss of 0, which keeping everything has, has no place on a log axis.
  if (least <= 0) return { fromZero: true };
  // With many objectives the first few k lose much the same, which a tight axis would show as a cliff.
  return { log: true, ...(most < 1.8 * least && { range: [Math.log10(most / 2), Math.log10(1.1 * most)] }) };
}

/** Losses are shares of the range. `taken` is the set that the user has now. */
export function lossFigure(
  palette: Palette,
  size: Size,
  curves: (Omit<Line, 'y'> & { y: number[] })[],
  taken?: { name: string; k: number; loss: number },
): Figure {
  const percent = (loss: number): number => 100 * loss;
  const lines = curves.map((line) => ({ ...line, y: line.y.map(percent) }));
  const { data, layout } = lineFigure(palette, size, lines, {
    x: { title: ENOUGH.titles[0], log: true, range: SPAN },
    y: {
      title: ENOUGH.titles[1],
      ...lossAxisOf([...lines.flatMap(({ y }) => y), ...(taken ? [percent(taken.loss)] : [])]),
    },
  });
  // Above this there is no room for a label.
  const highest = 0.8 * Math.max(...curves.flatMap(({ y }) => y));
  const mark: Data[] = [taken ?? []].flat().map(({ name, k, loss }) => ({
    type: 'scatter',
    mode: 'text+markers',
    name,
    x: [k],
    y: [percent(loss)],
    text: [`k = ${k}`],
    textposition: `${loss < highest ? 'top' : 'middle'} ${k > 50 ? 'left' : 'right'}` as const,
    marker: { symbol: 'circle-open', size: 12, color: palette.ink, line: { width: 2 } },
    cliponaxis: false,
    hoverinfo: 'skip',
  }));
  const tickvals = [1, 2, 3, 5, 10, 20, 30, 50, 100];
  return {
    data: [...data, ...mark],
    // Fixed margins, since a click is turned into k by them.
    layout: {
      ...layout,
      margin: { ...layout.margin, autoexpand: false },
      xaxis: { ...layout.xaxis, tickvals, ticktext: tickvals.map(String) },
    },
  };
}

/** The one of `sizes` that is nearest to a click on the chart. */
export function sizeAt({ clientX, currentTarget }: MouseEvent<HTMLElement>, sizes: number[]): number | undefined {
  const { left, width } = currentTarget.getBoundingClientRect();
  const share = (clientX - left - LINE_MARGIN.l) / (width - LINE_MARGIN.l - LINE_MARGIN.r);
  const offBy = (size: number): number => Math.abs(Math.log10(size) - SPAN[0] - share * (SPAN[1] - SPAN[0]));
  return sizes.toSorted((a, b) => offBy(a) - offBy(b)).at(0);
}
