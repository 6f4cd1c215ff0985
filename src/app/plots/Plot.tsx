import type { PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { Button } from '../ui/Button.tsx';
import type { Figure } from './figure.ts';
import { Painter, type Failure } from './painter.ts';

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
  /** True once the figure that it came with is drawn, and false when the plot is emptied. */
  onDrawn?(drawn: boolean): void;
}

function FailureNote({ failure: { stage, message }, onRetry }: { failure: Failure; onRetry(): void }): ReactElement {
  return (
    <div className="plot-failure" role="alert">
      <p title={message}>
        {stage === 'load'
          ? 'The code that draws this plot did not load. Check the connection, then reload.'
          : `This plot could not be drawn: ${message}`}
      </p>
      <div>
        {/* A browser remembers that an import failed until the page is loaded again. */}
        {stage === 'draw' && <Button onClick={onRetry}>Try again</Button>}
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    </div>
  );
}

export function Plot({ label, figure, scrollZoom = false, onHover, onRelayout, onDrawn }: PlotProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(null);
  const [failure, setFailure] = useState<Failure>();
  const [attempt, setAttempt] = useState(0);
  const hover = useEffectEvent((datum: unknown) => onHover?.(datum));
  const relayout = useEffectEvent((changes: object) => onRelayout?.({ ...changes }));
  const blank = useEffectEvent((cause?: Failure) => {
    setFailure(cause);
    onDrawn?.(false);
  });
  const show = useEffectEvent((next: Figure) =>
    painter.current?.show(next, () => {
      setFailure(undefined);
      onDrawn?.(true);
    }),
  );

  useEffect(() => {
    if (!element.current) return undefined;
    const onCreate = (plot: PlotlyHTMLElement): void => {
      plot.on('plotly_hover', ({ points }) => hover(points[0]?.customdata));
      plot.on('plotly_click', ({ points }) => hover(points[0]?.customdata));
      plot.on('plotly_unhover', () => hover(undefined));
      plot.on('plotly_relayout', (changes) => relayout(changes));
    };
    const created = new Painter(element.current, { scrollZoom }, { onCreate, onBlank: (cause) => blank(cause) });
    painter.current = created;
    return () => created.dispose();
  }, [scrollZoom]);

  useEffect(() => show(figure), [figure, scrollZoom, attempt]);

  return (
    <>
      <div ref={element} className="plot" role="img" aria-label={label} />
      {failure && <FailureNote failure={failure} onRetry={() => setAttempt(attempt + 1)} />}
    </>
  );
}
