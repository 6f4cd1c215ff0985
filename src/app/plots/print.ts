/** A figure as a file. On screen its title and legend are HTML beside it; saved, it must carry its own. */
import type { Data, LayoutAxis } from 'plotly.js';
import { asText, wrapped, type Figure } from './figure.ts';
import { legendTrace, type Key } from './keys.ts';
import { loadPlotly } from './plotly.ts';

export interface PrintOptions {
  title: string;
  /** Set small, beneath the title. */
  note?: string;
  /** The legend, where the traces' own would not do. */
  keys?: Key[];
  /** For a plot in which a circle must stay round. */
  keepScales?: boolean;
  /** The axes' titles, for a chart that has them elsewhere on screen. */
  titles?: [string, string];
}

/** A small chart is saved at a size that suits a paper's column. */
const LEAST = { width: 560, height: 380 };
const TITLE = { size: 15, line: 20, padding: 28, character: 8.5 };
const NOTE = { size: 11, line: 16, character: 6.2 };
const LEGEND = { size: 12, line: 20, sample: 60, character: 6.8 };
const PNG_SCALE = 3;
/** A file cannot use the page's own font, and text laid out in one font is cut off in another. */
const FAMILY = 'Helvetica, Arial, sans-serif';

const titled = (axis: Partial<LayoutAxis>, title?: string): Partial<LayoutAxis> => ({
  ...axis,
  automargin: true,
  nticks: 7,
  ...(title && { title: { text: asText(title), font: { size: 12 }, standoff: 8 } }),
});

/** Ties the axes to the ratio that their scales have on screen, whatever room the legend leaves them. */
function keepingScales({ width = 0, height = 0, margin = {}, xaxis, yaxis }: Figure['layout']): Figure['layout'] {
  const { l = 0, r = 0, t = 0, b = 0 } = margin;
  const spanOf = ({ range = [0, 1] }: Partial<LayoutAxis> = {}): number => Number(range[1]) - Number(range[0]);
  const scaleratio = (height - t - b) / spanOf(yaxis) / ((width - l - r) / spanOf(xaxis));
  return {
    xaxis: { ...xaxis, constrain: 'domain' },
    yaxis: { ...yaxis, constrain: 'domain', constraintoward: 'top', scaleanchor: 'x', scaleratio },
  };
}

function tracesOf({ data }: Figure, keys: Key[] | undefined): Data[] {
  const vectors = data.map((trace) => (trace.type === 'scattergl' ? ({ ...trace, type: 'scatter' } as Data) : trace));
  return keys ? [...vectors.map((trace) => ({ ...trace, showlegend: false })), ...keys.map(legendTrace)] : vectors;
}

function forPrint(figure: Figure, { title, note = '', keys, keepScales, titles }: PrintOptions): Figure {
  const layout = { ...figure.layout, ...(keepScales && keepingScales(figure.layout)) };
  const data = tracesOf(figure, keys);
  const names = data.flatMap((trace) =>
    'showlegend' in trace && trace.showlegend === false ? [] : (trace.name ?? ''),
  );
  const legendWidth = names.reduce((most, name) => Math.max(most, LEGEND.sample + LEGEND.character * name.length), 0);

  const { width: across = LEAST.width, height: up = LEAST.height } = layout;
  const [wider, taller] = [Math.max(1, LEAST.width / across), Math.max(1, LEAST.height / up)];
  const width = Math.round(across * (keepScales ? Math.max(wider, taller) : wider) + legendWidth);
  const height = Math.max(up * (keepScales ? Math.max(wider, taller) : taller), LEGEND.line * (names.length + 3));
  const lines = wrapped(title, Math.floor(width / TITLE.character), Infinity);
  const notes = wrapped(note, Math.floor(width / NOTE.character), Infinity);
  const top = TITLE.padding + TITLE.line * lines.length + NOTE.line * notes.length;
  // A 3D figure has flat axes only because its legend's traces are flat.
  const { xaxis = { visible: false }, yaxis = { visible: false } } = layout;
  return {
    data,
    layout: structuredClone({
      ...layout,
      font: { ...layout.font, family: FAMILY },
      width,
      height: Math.round(height + top),
      title: {
        text: lines.join('<br>'),
        font: { size: TITLE.size, color: layout.hoverlabel?.font?.color },
        subtitle: { text: notes.join('<br>'), font: { size: NOTE.size, color: layout.font?.color } },
        x: 12 / width,
        xanchor: 'left',
        y: 1 - (10 + TITLE.size) / (height + top),
        yanchor: 'top',
      },
      showlegend: names.length > 0,
      legend: { x: 1.02, y: 1, font: { size: LEGEND.size } },
      margin: { ...layout.margin, t: top, autoexpand: true },
      xaxis: titled(xaxis, titles?.[0]),
      yaxis: titled(yaxis, titles?.[1]),
    }),
  };
}

export async function imageOf(
  shown: Figure,
  format: 'svg' | 'png',
  options: PrintOptions,
  scale = PNG_SCALE,
): Promise<Blob> {
  const figure = forPrint(shown, options);
  const plotly = await loadPlotly(figure);
  const { width = LEAST.width, height = LEAST.height } = figure.layout;
  const render = (as: 'svg' | 'png'): Promise<string> =>
    plotly.toImage(figure, { format: as, width, height, scale: as === 'png' ? scale : 1 });
  // Plotly saves all 3D figures through one context, and once that is lost it leaves their picture out in silence.
  if (figure.layout.scene && !decodeURIComponent(await render('svg')).includes('data:image/png'))
    throw new Error('the browser has taken WebGL away. Reload the page, and save it again.');
  return (await fetch(await render(format))).blob();
}
