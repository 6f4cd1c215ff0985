import type { ReactElement } from 'react';
import type { Lines } from '../../../workers/explore/pictures/picture-protocol.ts';
import { OUTSIDE, type Design } from '../../../workers/explore/protocol.ts';
import { placer } from '../../../workers/explore/scale.ts';
import { usePalette } from '../../plots/palette.ts';
import { useSize, type Size } from '../../ui/useSize.ts';
import { Enlarge } from '../Enlarge.tsx';
import { Brush } from '../limits/Brush.tsx';
import { useAxes, useMarked, type AxisOf } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { setView, useHovered, useView } from '../state/view.ts';
import { AxisTitle } from './AxisTitle.tsx';
import { colouringOf } from './colours.ts';
import { ColumnPicker } from './ColumnPicker.tsx';
import { Designs } from './Designs.tsx';
import { haloOf, sharesOf } from './drawing.tsx';
import { spotIn, usePointing } from './pointing.tsx';
import { CHARACTER, clipped, ticksOn } from './ticks.ts';

const MOST_AXES = 60;
/** The least room of one axis. More axes than fit then scroll. */
const LEAST_SLOT = 72;

function MarkedLines({ geometry: { axes, xs, top, bottom } }: { geometry: Lines }): ReactElement {
  const { starred, suggested, selected } = useMarked();
  const hovered = useHovered((state) => state.design);
  const pathOf = (designs: (Design | undefined)[]): string =>
    designs
      .filter((design) => design !== undefined)
      // One that is beyond a zoomed axis has no true place on it.
      .filter((design) => sharesOf(axes, design))
      .map(({ id, values }) =>
        axes
          .map(
            (axis, a) => `${a ? 'L' : 'M'}${xs[a]} ${bottom - (bottom - top) * placer(axis)(values[axis.column], id)}`,
          )
          .join(''),
      )
      .join('');
  const passing = starred.filter(({ standing }) => standing !== OUTSIDE);
  const pointed = pathOf([selected, hovered]);
  return (
    <g className="marked-lines">
      <path className="suggested" d={pathOf(suggested)} opacity={suggested.length > 20 ? 0.35 : 0.85} />
      <path className="starred" d={pathOf(starred.filter((design) => !passing.includes(design)))} opacity={0.25} />
      <path className="rim" d={pathOf(passing) + pointed} />
      <path className="starred" d={pathOf(passing)} />
      <path className="pointed" d={pointed} />
    </g>
  );
}

function ParallelAxes({ table, size, axisOf }: { table: Table; size: Size; axisOf: AxisOf }): ReactElement {
  const palette = usePalette();
  const { textScale } = palette;
  const order = useView((view) => view.parallel);
  const colour = useView((view) => view.colour);
  const { height } = size;
  const [top, bottom] = [Math.round(40 * textScale), height - 10];
  const axes = order.map(axisOf);
  const allTicks = axes.map((axis) => ticksOn(axis, table.columns[axis.column], (bottom - top) / textScale, 30, true));
  // The first axis needs room for its labels, which the others find in the gap before them.
  const labels = textScale * (14 + CHARACTER * Math.max(...allTicks[0].map(({ text }) => text.length)));
  const indent = Math.max(0, labels - Math.max(LEAST_SLOT * textScale, size.width / order.length) / 2);
  const slot = Math.max(LEAST_SLOT * textScale, (size.width - indent) / order.length);
  const width = Math.floor(indent + slot * order.length);
  const geometry = { axes, xs: order.map((_, a) => Math.round(indent + slot * (a + 0.5))), top, bottom };
  const colouring = colouringOf(palette, colour === undefined ? undefined : axisOf(colour));
  const { point, choose, card } = usePointing('axes', table, geometry);
  return (
    <div className="parallel" style={{ width, height }}>
      <div
        className="canvas-plot"
        role="img"
        aria-label={`Parallel axes: ${order.map((at) => table.columns[at].name).join(', ')}`}
        onPointerMove={point}
        onPointerLeave={() => point()}
        onClick={(event) => choose(spotIn(event))}
      >
        <Designs part="axes" count={table.designs} {...{ width, height, geometry, colouring }} />
        <svg {...{ width, height }}>
          <MarkedLines geometry={geometry} />
          {geometry.axes.map((axis, a) => {
            const ticks = allTicks[a];
            const ys = ticks.map(({ share }) => (top - bottom) * share + bottom);
            return (
              <g key={a} transform={`translate(${geometry.xs[a]})`}>
                <path d={`M0 ${top}V${bottom}${ys.map((y) => `M0 ${y}h-4`).join('')}`} stroke={palette.muted} />
                <g fontSize={10 * textScale} fill={palette.ink} textAnchor="end" {...haloOf(palette)}>
                  {ticks.map(({ text }, i) => (
                    <text key={i} x={-9} y={ys[i]} dy="0.35em">
                      {axis.labels ? clipped(text, (slot - 14) / textScale) : text}
                    </text>
                  ))}
                </g>
              </g>
            );
          })}
        </svg>
        {card}
      </div>
      {/* In the columns' own order, so that an axis that moves keeps the pointer and the focus. */}
      {order
        .toSorted((a, b) => a - b)
        .map((at) => {
          const place = order.indexOf(at);
          const own = { column: table.columns[at], axis: geometry.axes[place] };
          return (
            <div key={at} className="axis" style={{ left: geometry.xs[place] - slot / 2, width: slot }}>
              <AxisTitle {...own} slot={slot} />
              <div className="track" style={{ top, height: bottom - top }}>
                <Brush {...own} upright />
              </div>
            </div>
          );
        })}
    </div>
  );
}

export function AxesCard({ table }: { table: Table }): ReactElement {
  const order = useView((view) => view.parallel);
  const axisOf = useAxes(table);
  const [ref, size] = useSize();
  return (
    <section className="axes card" aria-label="Parallel axes">
      <div ref={ref} className="plot-area">
        {size && axisOf && <ParallelAxes {...{ table, size, axisOf }} />}
      </div>
      <div className="tools">
        <Enlarge part="axes" name="Parallel axes" />
        <ColumnPicker
          label="Choose the axes"
          columns={table.columns}
          chosen={order}
          most={Math.min(MOST_AXES, table.columns.length)}
          onChange={(parallel) => setView({ parallel })}
        />
      </div>
    </section>
  );
}
