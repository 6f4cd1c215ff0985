import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { Limit } from '../../../formats/decision.ts';
import type { Colouring, Panel } from '../../../workers/explore/pictures/picture-protocol.ts';
import { usePalette } from '../../plots/palette.ts';
import { goalOf } from '../advice/goal.ts';
import { clamped, CLICK_PIXELS } from '../limits/Brush.tsx';
import { without } from '../limits/limits.ts';
import { spansOf, withSpan, type Span } from '../limits/spans.ts';
import { changeLimits, dragLimits, settleLimits, useChoices } from '../state/choice.ts';
import { useMarked } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { setView, useHovered, useView, type View } from '../state/view.ts';
import { Designs } from './Designs.tsx';
import { Frame, Marks } from './drawing.tsx';
import { spotIn, usePointing } from './pointing.tsx';
import { INSET, type Scene, type Spot } from './scene.ts';

const RADIANS = { pixel: 0.01, key: 0.15 };
const ARROWS: Record<string, Spot> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function turnBy({ yaw, pitch }: View['turn'], [across, down]: Spot, radians: number): void {
  setView({ turn: { yaw: yaw - across * radians, pitch: Math.max(0.05, Math.min(1.3, pitch + down * radians)) } });
}

const sharesIn = ({ origin, steps: [across, up] }: Panel, [x, y]: Spot): number[] => [
  (x - origin[0]) / across.x,
  (y - origin[1]) / up.y,
];

function panelAt({ panels, flat }: Scene, spot: Spot): Panel | undefined {
  const isInside = (panel: Panel): boolean =>
    sharesIn(panel, spot).every((share, s) => {
      const { x, y } = panel.steps[s];
      return Math.abs(share - clamped(share)) * Math.abs(x + y) <= (panels.length > 1 ? INSET : 4 * INSET);
    });
  return flat ? panels.find(isInside) : undefined;
}

/** The limits of each panel's two columns, as a box. */
function Boxes({ scene: { axes, panels }, table }: { scene: Scene; table: Table }): ReactElement {
  const limits = useChoices((choices) => choices.limits);
  const spans = axes.map((axis) => spansOf(limits, table.columns[axis.column], axis));
  const boxes = panels.flatMap(({ origin, steps }) => {
    if (steps.every(({ axis }) => spans[axis].length === 0)) return [];
    const [acrosses, ups] = steps.map(({ axis, x, y }, s) => {
      const length = x + y;
      const pixelOf = (share: number): number => origin[s] + share * length;
      // An open end runs on to the frame.
      const beyond = INSET / Math.abs(length);
      const own: Span[] = spans[axis].length > 0 ? spans[axis].slice(0, 12) : [[0, 1]];
      return own.map(([from, to]) => [
        pixelOf(from > 0 ? from : -beyond),
        pixelOf(to < 1 ? Math.max(from, to) : 1 + beyond),
      ]);
    });
    return acrosses.flatMap(([left, right]) =>
      ups.map(([bottom, top]) => `M${left} ${top}H${right}V${bottom}H${left}z`),
    );
  });
  return <path className="box" d={boxes.join('')} />;
}

/** A drag draws a box of limits, or turns the cube. A click picks a design. */
export function ScatterPlot({
  table,
  scene,
  colouring,
}: {
  table: Table;
  scene: Scene;
  colouring: Colouring;
}): ReactElement {
  const { axes, panels, flat, width, height } = scene;
  const palette = usePalette();
  const { selected, ...marked } = useMarked();
  const hovered = useHovered((state) => state.design);
  const goal = goalOf(useChoices((choices) => choices.method));
  const geometry = { axes, panels };
  const plotted = axes.map(({ column }) => column);
  const { point, choose, card } = usePointing('scatter', table, geometry, plotted);
  const grab = useRef<{ from: Spot; moved: boolean; limits: Limit[]; turn: View['turn'] }>(undefined);

  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grab.current = {
      from: spotIn(event),
      moved: false,
      limits: useChoices.getState().limits,
      turn: useView.getState().turn,
    };
  };
  const move = (event: PointerEvent): void => {
    if (!grab.current) return point(event);
    const { from, limits, turn } = grab.current;
    const to = spotIn(event);
    const shift: Spot = [to[0] - from[0], to[1] - from[1]];
    grab.current.moved ||= Math.hypot(...shift) > CLICK_PIXELS;
    if (!grab.current.moved) return;
    point();
    if (!flat) return turnBy(turn, shift, RADIANS.pixel);
    const panel = panelAt(scene, from);
    if (!panel) return;
    const corners = [from, to].map((spot) => sharesIn(panel, spot).map(clamped));
    const boxed = panel.steps.reduce((changed, { axis }, s) => {
      const column = table.columns[axes[axis].column];
      const span = corners.map((corner) => corner[s]).sort((a, b) => a - b) as Span;
      return withSpan(changed, column, axes[axis], span);
    }, limits);
    dragLimits(boxed);
  };
  const turnByKey = (event: KeyboardEvent): void => {
    if (flat || !(event.key in ARROWS)) return;
    event.preventDefault();
    turnBy(useView.getState().turn, ARROWS[event.key], RADIANS.key);
  };
  const names = plotted.map((at) => table.columns[at].name).join(', ');
  return (
    <div
      className="canvas-plot"
      role="img"
      aria-label={`Scatter plot of ${names}${flat ? '' : '. The arrow keys turn it.'}`}
      tabIndex={flat ? undefined : 0}
      data-turns={!flat || undefined}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => grab.current?.moved === false && choose(grab.current.from)}
      onPointerLeave={() => point()}
      onLostPointerCapture={() => {
        grab.current = undefined;
        settleLimits();
      }}
      onDoubleClick={(event) => {
        const columns = panelAt(scene, spotIn(event))?.steps.map(({ axis }) => table.columns[axes[axis].column]) ?? [];
        changeLimits((now) => columns.reduce(without, now));
      }}
      onKeyDown={turnByKey}
    >
      <svg {...{ width, height }}>
        <Frame {...{ scene, palette }} />
        {flat && <Boxes {...{ scene, table }} />}
      </svg>
      <Designs part="scatter" count={table.designs} {...{ width, height, geometry, colouring }} />
      <svg {...{ width, height }}>
        <Marks
          {...{ scene, palette, goal }}
          {...marked}
          pointed={[selected, hovered].filter((own) => own !== undefined)}
        />
      </svg>
      {card}
    </div>
  );
}
