/** What all plots share: the house style, and the guard that keeps users' text from being read as markup. */
import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { abridged } from '../ui/abridged.ts';
import type { Size } from '../ui/useSize.ts';
import type { Palette } from './palette.ts';

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

export interface Margin {
  l: number;
  r: number;
  t: number;
  b: number;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '%': '&#37;' };

/** For titles, names and hover templates. */
export const asText = (text: string): string => text.replace(/[&<>%]/g, (character) => ENTITIES[character]);

/** A 3D title shows entities as they are written, so look-alikes stand in for the brackets. */
export const asSceneText = (text: string): string => text.replaceAll('<', '‹').replaceAll('>', '›');

/** Breaks text into lines of at most `width` characters. */
export const linesOf = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'gu')) ?? [];

/** A title in at most `most` such lines, for Plotly. */
export function wrapped(title: string, width: number, most = 3): string[] {
  const lines = linesOf(title, width);
  if (lines.length <= most) return lines.map(asText);
  const kept = lines.slice(0, most - 1);
  const rest = kept.reduce((text, line) => text.trimStart().slice(line.length), title);
  return [...kept, abridged(rest.trim(), width)].map(asText);
}

export const FONT = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";

export function baseLayout(palette: Palette, size: Size, margin: Margin): Partial<Layout> {
  return {
    ...size,
    margin: { ...margin, autoexpand: false },
    showlegend: false,
    paper_bgcolor: palette.paper,
    plot_bgcolor: palette.paper,
    font: { family: FONT, size: 11 * palette.textScale, color: palette.muted },
    hovermode: 'closest',
    hoverlabel: {
      bgcolor: palette.paper,
      bordercolor: palette.axis,
      font: { family: FONT, size: 12 * palette.textScale, color: palette.ink },
    },
  };
}

export function axisOf(palette: Palette, title?: string): Partial<LayoutAxis> {
  return {
    type: 'linear',
    title: { text: title && asText(title), font: { size: 12 * palette.textScale, color: palette.ink }, standoff: 6 },
    gridcolor: palette.grid,
    linecolor: palette.axis,
    tickcolor: palette.axis,
    showline: true,
    zeroline: false,
    ticks: 'outside',
    ticklen: 3,
    exponentformat: 'e',
    minexponent: 6,
    separatethousands: true,
  };
}
