import type { ReactElement } from 'react';
import { listOf } from '../../../engine/messages/text.ts';
import type { Marks as Dots } from '../../../workers/explore/pictures/picture-protocol.ts';
import { linesOf } from '../../plots/figure.ts';
import { PRINT_PALETTE as palette } from '../../plots/palette.ts';
import { goalOf } from '../advice/goal.ts';
import { passingCounts, tableCounts } from '../counts.ts';
import { colourKeyOf, type ColourKey } from '../plots/colours.ts';
import { Frame, Marks } from '../plots/drawing.tsx';
import { keysOf, OPACITIES, swatch, type Key } from '../plots/keys.tsx';
import { CHARACTER, clipped } from '../plots/ticks.ts';
import { titleOf } from '../state/table.ts';
import type { Snapshot } from './snapshot.ts';

const [MARGIN, LINE, INDENT] = [16, 18, 24];
const LEGEND = { least: 150, most: 300 };

/** A file has no tooltips, so the legend grows to hold its names. */
function roomFor({ title = '', swatches = [] }: Partial<ColourKey> = {}): number {
  const needs = [CHARACTER * title.length, ...swatches.map(({ name }) => INDENT + CHARACTER * name.length)];
  return Math.min(LEGEND.most, Math.floor(Math.max(LEGEND.least - 1, ...needs)) + 1);
}

/** A stroke of no length with round ends is a dot, at a fifth of a circle's bytes. */
function Cloud({ layer, colour, radius, places }: Dots): ReactElement {
  const d = places.map((value, i) => (i % 2 === 0 ? `M${value.toFixed(1)}` : ` ${value.toFixed(1)}h.01`)).join('');
  return (
    <path d={d} stroke={colour} strokeWidth={2.2 * radius} strokeLinecap="round" strokeOpacity={OPACITIES[layer]} />
  );
}

function Legend({ keys, colour }: { keys: Key[]; colour?: ColourKey }): ReactElement {
  const room = roomFor(colour);
  const entries = (list: Key[], first: number): ReactElement[] =>
    list.map(({ name, sample }, i) => (
      <g key={i} transform={`translate(7 ${LINE * (first + i)})`}>
        {sample}
        <text x={12} dy="0.35em">
          {clipped(name, room - INDENT)}
        </text>
      </g>
    ));
  const { swatches = [], ramp } = colour ?? {};
  const width = LEGEND.least - 30;
  return (
    <g fontSize={11} fill={palette.ink}>
      {entries(keys, 0)}
      <g transform={`translate(0 ${LINE * (keys.length + 1)})`}>
        {colour && <text fontWeight={600}>{clipped(colour.title, room)}</text>}
        {ramp?.colours.map((fill, i, { length }) => (
          <rect key={i} x={(i * width) / length} y={8} width={width / length + 0.5} height={9} fill={fill} />
        ))}
        {ramp?.ends.map((end, i) => (
          <text key={i} x={i * width} y={30} textAnchor={i ? 'end' : 'start'} fill={palette.muted}>
            {clipped(end, width / 2)}
          </text>
        ))}
        {entries(
          swatches.map(({ name, colour: own }) => ({ name, sample: swatch(own) })),
          ramp ? 2.6 : 0.8,
        )}
      </g>
    </g>
  );
}

/** The scatter plot with its own title and legend. In a report the page has the title. */
export function Figure({ snapshot, titled }: { snapshot: Snapshot; titled?: boolean }): ReactElement {
  const { table, limits, overview, scene, colouring, dots, marked, method } = snapshot;
  const colour = colourKeyOf(colouring, table.columns);
  const width = scene.width + roomFor(colour) + 2 * MARGIN;
  const names = scene.axes.map(({ column }) => table.columns[column].name);
  const title = `${titleOf(table.source)}: ${names.length === 2 ? `${names[1]} against ${names[0]}` : listOf(names, 'and')}`;
  const counts = [...tableCounts(table), ...(limits.length > 0 ? passingCounts(overview) : [])].join(' · ');
  const notes = [counts, ...(limits.length > 0 ? [`Limits: ${limits.join('; ')}`] : [])];
  const heads = titled ? linesOf(title, Math.floor(width / 8.5)) : [];
  const subheads = titled ? notes.flatMap((note) => linesOf(note, Math.floor(width / 6))) : [];
  const top = titled ? MARGIN + 20 * heads.length + 16 * subheads.length + 8 : 4;
  const height = top + scene.height + MARGIN / 2;
  const goal = goalOf(method);
  const keys = keysOf(palette, colouring, {
    dominated: dots.some(({ layer }) => layer === 'dominated'),
    outside: dots.some(({ layer }) => layer === 'outside'),
    suggested: marked.suggested.some(({ id }) => !marked.starred.some((design) => design.id === id)),
    starred: marked.starred.length > 0,
    goal: goal !== undefined,
  });
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...{ width, height }}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={title}
      fontFamily="Helvetica, Arial, sans-serif"
    >
      <rect {...{ width, height }} fill={palette.paper} />
      {heads.map((text, i) => (
        <text key={i} x={MARGIN} y={MARGIN + 12 + 20 * i} fontSize={15} fontWeight={600} fill={palette.ink}>
          {text}
        </text>
      ))}
      {subheads.map((text, i) => (
        <text key={i} x={MARGIN} y={MARGIN + 10 + 20 * heads.length + 16 * i} fontSize={11} fill={palette.muted}>
          {text}
        </text>
      ))}
      <g transform={`translate(${MARGIN} ${top})`}>
        <Frame {...{ scene, palette }} />
        {dots.map((cloud, i) => (
          <Cloud key={i} {...cloud} />
        ))}
        <Marks {...{ scene, palette, goal }} {...marked} />
        <g transform={`translate(${scene.width + 6} 14)`}>
          <Legend keys={keys} colour={colour} />
        </g>
      </g>
    </svg>
  );
}
