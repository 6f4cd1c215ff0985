/** The parts of a scatter plot that are SVG. They carry their own colours, so a saved figure uses them too. */
import type { ReactElement } from 'react';
import { OUTSIDE, type Design } from '../../../workers/explore/protocol.ts';
import { placer, type Axis } from '../../../workers/explore/scale.ts';
import type { Palette } from '../../plots/palette.ts';
import type { Marked } from '../state/shown.ts';
import { placeNames } from './naming.ts';
import { INSET, spotOf, type Scene, type Spot } from './scene.ts';
import { clipped } from './ticks.ts';

const SYMBOLS = {
  starred: 'M0-7.5 1.9-2.5 7.1-2.3 3 1 4.4 6.1 0 3.2-4.4 6.1-3 1-7.1-2.3-1.9-2.5z',
  suggested: 'M0-7 7 0 0 7-7 0z',
  goal: 'M-7 0H7M0-7V7M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  pointed: 'M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0',
};

type Kind = keyof typeof SYMBOLS;

export function PointSymbol({
  kind,
  at,
  size = 1,
  palette,
}: {
  kind: Kind;
  at: Spot;
  size?: number;
  palette: Palette;
}): ReactElement {
  const look =
    kind === 'starred'
      ? { fill: palette.ink }
      : {
          fill: 'none',
          stroke: palette[kind === 'goal' ? kind : kind === 'pointed' ? 'lost' : 'ink'],
          strokeWidth: 1.5,
        };
  return (
    <g transform={`translate(${at.map((v) => v.toFixed(1))}) scale(${size})`}>
      <path d={SYMBOLS[kind]} fill="none" stroke={palette.paper} strokeWidth={3.4} strokeLinejoin="round" />
      <path d={SYMBOLS[kind]} {...look} />
    </g>
  );
}

/** Type with a rim of paper, so that it reads over lines and dots. */
export const haloOf = ({ paper }: Palette): object => ({
  stroke: paper,
  strokeWidth: 3,
  strokeLinejoin: 'round',
  paintOrder: 'stroke',
});

export function Frame({ scene: { grid, edges, words }, palette }: { scene: Scene; palette: Palette }): ReactElement {
  const { textScale, ink, muted } = palette;
  return (
    <g fontSize={10.5 * textScale} fill={muted}>
      <path d={grid} fill="none" stroke={palette.grid} />
      <path d={edges} fill="none" stroke={palette.axis} />
      {words.map(({ at: [x, y], text, anchor, title, aside, upright }, i) => (
        <text
          key={i}
          transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})${upright ? ' rotate(-90)' : ''}`}
          y="0.35em"
          textAnchor={anchor}
        >
          {title ? (
            <tspan fill={ink} fontSize={11.5 * textScale} fontWeight={500}>
              {text}
            </tspan>
          ) : (
            text
          )}
          {aside && <tspan dx="0.6em">{aside}</tspan>}
        </text>
      ))}
    </g>
  );
}

/** Its place on each axis. Undefined if it lies beyond a zoomed one. */
export function sharesOf(axes: readonly Axis[], { id, values }: Pick<Design, 'id' | 'values'>): number[] | undefined {
  const isBeyond = axes.some(({ column, low, high }) => values[column] < low || values[column] > high);
  return isBeyond ? undefined : axes.map((axis) => placer(axis)(values[axis.column], id));
}

interface MarksProps extends Marked {
  scene: Scene;
  palette: Palette;
  goal?: number[];
  /** These get a ring. */
  pointed?: Design[];
}

/** With more suggested designs than this, their names would hide the plot. */
const MOST_NAMED = 20;

export function Marks({ scene, palette, starred, suggested, goal, pointed = [] }: MarksProps): ReactElement {
  const { axes, panels } = scene;
  const size = panels.length > 1 || suggested.length > MOST_NAMED ? 0.7 : 1;
  const others = suggested.filter(({ id }) => !starred.some((design) => design.id === id));
  const groups = { suggested: others, starred, pointed };
  const marks = (['suggested', 'starred', 'pointed'] as const).flatMap((kind) =>
    groups[kind].flatMap((design) => {
      const shares = sharesOf(axes, design);
      return shares ? { kind, design, spots: panels.map((panel) => spotOf(panel, shares)) } : [];
    }),
  );
  const isRoomy = panels.length === 1 || -panels[0].steps[1].y > 110;
  const named = marks
    .filter(({ kind }) => isRoomy && (kind === 'starred' || (kind === 'suggested' && others.length <= MOST_NAMED)))
    .reverse()
    .map(({ kind, design, spots }) => ({
      spot: spots[0],
      name: clipped(design.name, 150),
      needed: kind === 'starred',
    }));
  // In a flat plot the names stay clear of the axes' own labels.
  const [left, bottom] = scene.flat
    ? [panels[0].origin[0] - INSET, panels[panels.length - 1].origin[1] + INSET]
    : [0, scene.height];
  const places = placeNames(named, [left, 0, scene.width, bottom], palette.textScale);
  const goalSpots = panels.flatMap((panel) => {
    const own = panel.steps.map(({ axis }) => axes[axis]);
    const isShown = goal && own.every(({ column }) => column < goal.length) && sharesOf(own, { id: 0, values: goal });
    return isShown
      ? [
          spotOf(
            panel,
            axes.map((axis) => placer(axis)(goal[axis.column] ?? 0)),
          ),
        ]
      : [];
  });
  return (
    <g>
      {goalSpots.map((at, i) => (
        <PointSymbol key={i} kind="goal" {...{ at, size, palette }} />
      ))}
      {marks.map(({ kind, design, spots }, i) => (
        <g key={i} data-mark={kind} opacity={design.standing === OUTSIDE ? 0.4 : undefined}>
          {spots.map((at, p) => (
            <PointSymbol key={p} {...{ kind, at, size, palette }} />
          ))}
        </g>
      ))}
      <g fontSize={11 * palette.textScale} fill={palette.ink} {...haloOf(palette)}>
        {named.map(
          ({ name, needed }, i) =>
            places[i] && (
              <text key={i} {...places[i]} dy="0.35em" fontWeight={needed ? 600 : 400}>
                {name}
              </text>
            ),
        )}
      </g>
    </g>
  );
}
