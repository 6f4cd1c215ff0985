import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Frame, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { Plot } from '../../plots/Plot.tsx';
import { SaveFigure } from '../../plots/SaveFigure.tsx';
import { useSize, type Size } from '../../ui/useSize.ts';
import { useRun } from '../state/run.ts';
import { setView, useView, type Camera, type Range } from '../state/view.ts';
import { useDrawnReport } from './drawn.ts';
import { withMarks } from './exhibit.ts';
import { saveFilm } from './film.ts';
import { useFilmOffer } from './films.ts';
import { framingOf, wantsEqualScales } from './framing.ts';
import { GoalHandle } from './GoalHandle.tsx';
import { fromPixels, isInside } from './geometry.ts';
import { allKeys } from './keys.ts';
import { useOverflowReport } from './overflow.ts';
import { parallelFigure } from './parallel.ts';
import { planeFigure } from './plane.ts';
import { countOutside, including, rangeOfAll, withRoomFor } from './ranges.ts';
import type { Contents, Framing } from './scene.ts';
import { solidFigure } from './solid.ts';

interface PanelProps {
  name: string;
  heading?: ReactNode;
  frame: Frame;
  contents: Contents;
  /** The form's reference point, where it is the one shown. */
  goal?: { point: number[]; onMove(point: number[]): void };
  /** Whether it stands to the right of a plane whose upright axis it shares. */
  follows?: boolean;
  /** Tells how wide that axis's labels and title are. */
  onGutter?(pixels: number): void;
}

const FIGURES = { '2d': planeFigure, '3d': solidFigure, parallel: parallelFigure };
/** A pointer that moved further than this was dragged. */
const CLICK_PIXELS = 4;
/** A finger does not hover, so Plotly names its point only after it has lifted. */
const TAP_MS = 120;
const TICK_PIXELS = 4;

function Drawing({ name, frame, contents, goal, onGutter, size }: PanelProps & { size: Size }): ReactElement {
  const { axes, layers, projection } = contents;
  const chosen = useView((view) => view.ranges);
  // The axes hold still under a point that is being dragged.
  const [held, setHeld] = useState<Framing>();
  const framingText = JSON.stringify(held ? { ...held, size } : framingOf(frame, contents, chosen, size));
  const framing = useMemo(() => JSON.parse(framingText) as Framing, [framingText]);
  const { ranges, margin } = framing;
  useEffect(() => onGutter?.(margin.l - TICK_PIXELS), [onGutter, margin.l]);
  const figure = useMemo(() => {
    const scene = { ...contents, ...framing };
    return withMarks(FIGURES[contents.projection](scene), scene);
  }, [contents, framing]);
  const outside = useMemo(() => countOutside(layers, axes, ranges), [layers, axes, ranges]);
  // A close-up is of the region, wherever the point that defines it lies.
  const point = contents.closeUp ? undefined : contents.preference?.point;
  useOverflowReport({ points: outside, goal: axes.some((m, a) => including(ranges[a], point?.[m]) !== ranges[a]) });
  useEffect(() => {
    if (!held) return undefined;
    setView({ holdsGoal: true });
    return () => setView({ holdsGoal: false });
  }, [held]);
  const reportDrawn = useDrawnReport();
  const hovered = useRef<unknown>(undefined);

  const movable = projection === '2d' ? goal : undefined;
  const moveGoal = (values: number[]): void =>
    movable?.onMove(movable.point.map((value, m) => values[axes.indexOf(m)] ?? value));

  const press = ({ clientX, clientY, currentTarget, target, button, pointerType }: PointerEvent<HTMLElement>): void => {
    if (button !== 0 || (target as Element).closest('.plot-failure')) return;
    const box = currentTarget.getBoundingClientRect();
    const [left, top, pressed] = [clientX - box.left, clientY - box.top, hovered.current];
    const choose = (row: unknown): void => {
      if (typeof row === 'number')
        setView({ selectedRow: row, tab: useView.getState().tab === 'solutions' ? 'solutions' : 'inspect' });
      else if (isInside(left, top, framing)) moveGoal(fromPixels(left, top, framing));
    };
    if (pointerType === 'touch') hovered.current = undefined;
    // Plotly covers the page while a button is down, so the release arrives at the window.
    const release = (event: globalThis.PointerEvent): void => {
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) > CLICK_PIXELS) return;
      if (pointerType === 'touch') setTimeout(() => choose(hovered.current), TAP_MS);
      else choose(pressed);
    };
    addEventListener('pointerup', release, { once: true, capture: true });
  };

  const relayout = (changes: Record<string, unknown>): void => {
    if (changes['scene.camera']) return setView({ camera: structuredClone(changes['scene.camera']) as Camera });
    const zoomed = ['x', 'y'].map(
      (axis, a) => [0, 1].map((end) => changes[`${axis}axis.range[${end}]`] ?? ranges[a][end]) as Range,
    );
    if (Object.keys(changes).some((key) => key.includes('.range[')))
      setView({ ranges: { ...chosen, [axes[0]]: zoomed[0], [axes[1]]: zoomed[1] } });
  };

  const print = { keys: allKeys(contents), keepScales: projection === '2d' && wantsEqualScales(contents) };
  const hasTimeline = useRun(({ life }) => life.latest > Math.max(1, life.earliest));
  // A search starts far from its front, so on the front's own axes a film would open on nothing.
  const framingFor = (first: Layer[]): Framing => {
    if (contents.closeUp || axes.some((m) => chosen[m])) return framing;
    const wide = withRoomFor(
      ranges,
      axes.map((m) => rangeOfAll(frame, first, m)),
    );
    return wide === ranges
      ? framing
      : framingOf(frame, contents, Object.fromEntries(axes.map((m, a) => [m, wide[a]])), size);
  };
  const film = (): void => {
    // A counterexample's marks belong to one generation.
    const scene = { ...contents, ...framing, marks: undefined };
    void saveFilm({ name, scene, figureOf: FIGURES[projection], framingFor, ...print, keys: allKeys(scene) });
  };
  useFilmOffer(name, hasTimeline, film);
  const summary = layers.map(({ label, count }) => `${label}, ${formatCount(count)} points`).join('; ');
  return (
    <>
      <div className={movable ? 'drawing placing' : 'drawing'} onPointerDownCapture={press}>
        <Plot
          key={projection}
          label={`${name}: ${summary || 'no solutions yet'}`}
          figure={figure}
          scrollZoom
          onHover={(datum) => (hovered.current = datum)}
          onRelayout={relayout}
          onDrawn={(drawn) => reportDrawn(drawn ? frame.generation : undefined)}
        />
      </div>
      {movable && (
        <GoalHandle
          values={axes.map((m) => movable.point[m])}
          framing={framing}
          onMove={moveGoal}
          onGrab={(grabbed) => setHeld(grabbed ? framing : undefined)}
        />
      )}
      <div className="plot-corner">
        <SaveFigure
          name={name}
          figure={figure}
          title={frame.generation > 0 ? `${name}, generation ${formatCount(frame.generation)}` : name}
          more={[{ label: 'Save the timeline as an animated GIF', disabled: !hasTimeline, onSelect: film }]}
          {...print}
        />
      </div>
    </>
  );
}

/** One plot of the objective space. */
export function Panel(props: PanelProps): ReactElement {
  const [ref, size] = useSize();
  return (
    <figure className="panel" data-follows={props.follows || undefined}>
      {props.heading && <figcaption>{props.heading}</figcaption>}
      <div ref={ref} className="plot-area">
        {size && <Drawing {...props} size={size} />}
      </div>
    </figure>
  );
}
