import type { PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import type { Figure } from './figure.ts';
import { Painter } from './painter.ts';

export interface PlotEvents {
  /** Gives the `customdata` of the point under the pointer or a tap, or undefined when the pointer leaves it. */
  onHover?(datum: unknown): void;
  /** The user zoomed, panned or rotated. Keys are Plotly's: "xaxis.range[0]", "scene.camera". */
  onRelayout?(changes: Record<string, unknown>): void;
}

interface PlotProps extends PlotEvents {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  figure: Figure;
  scrollZoom?: boolean;
  /** Called once the figure that it came with is drawn. */
  onDrawn?(): void;
}

export function Plot({ label, figure, scrollZoom = false, onHover, onRelayout, onDrawn }: PlotProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(null);
  const hover = useEffectEvent((datum: unknown) => onHover?.(datum));
  const relayout = useEffectEvent((changes: object) => onRelayout?.({ ...changes }));

  useEffect(() => {
    if (!element.current) return undefined;
    const listen = (plot: PlotlyHTMLElement): void => {
      plot.on('plotly_hover', ({ points }) => hover(points[0]?.customdata));
      plot.on('plotly_click', ({ points }) => hover(points[0]?.customdata));
      plot.on('plotly_unhover', () => hover(undefined));
      plot.on('plotly_relayout', (changes) => relayout(changes));
    };
    const created = new Painter(element.current, { scrollZoom }, listen);
    painter.current = created;
    return () => created.dispose();
  }, [scrollZoom]);

  const show = useEffectEvent((next: Figure) => painter.current?.show(next, () => onDrawn?.()));
  useEffect(() => show(figure), [figure, scrollZoom]);

  return <div ref={element} className="plot" role="img" aria-label={label} />;
}
