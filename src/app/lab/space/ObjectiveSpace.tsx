import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { legAt } from '../../../engine/algorithms/steering.ts';
import { formatCount, formatNumber } from '../../../engine/messages/text.ts';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Frame, FrameRequest, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { Sample } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { useWebGl } from '../../plots/webgl.ts';
import { Term } from '../../ui/Tip.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useShownExhibit } from '../check/stores.ts';
import { useStory } from '../details/story.ts';
import { pointOf } from '../state/draft.ts';
import { editPreference } from '../state/preference.ts';
import { useRunQuery, useViewpoint, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useSetup } from '../state/setup.ts';
import { useFormIsShown, useShownInfo, useShownLens } from '../state/shown.ts';
import { allowsThreeWay, arrangementOf, useView, type Projection } from '../state/view.ts';
import { useWatch } from '../state/watched.ts';
import { marksOf } from './exhibit.ts';
import { layerKey } from './keys.ts';
import { Legend } from './Legend.tsx';
import { Outside } from './Outside.tsx';
import { Panel } from './Panel.tsx';
import { Remarks } from './Remarks.tsx';
import type { Contents } from './scene.ts';
import { Toolbar } from './Toolbar.tsx';

const FRAMES: Query<FrameRequest, Frame> = {
  name: 'frame',
  card: 'space',
  ask: (lab, request) => lab.frame(request),
  intervalMs: 50,
  leads: true,
};

/** The most points of one set to draw: while playing or following a quick log, and at rest. */
const DRAWN = { '2d': [4000, 10_000], svg: [800, 2500], '3d': [1200, 8000], parallel: [200, 600] };

function axesOf(chosen: number[], projection: Projection, objectives: number): number[] {
  const all = Array.from({ length: objectives }, (_, m) => m);
  if (projection === 'parallel') return all;
  return [...new Set([...chosen.filter((m) => m < objectives), ...all])].slice(0, projection === '2d' ? 2 : 3);
}

/** How many times as wide as high a plot should be, and how much stretching beyond that it can use. */
function shapeOf(projection: Projection, objectives: number): { aspect: number; stretch: number } {
  if (projection === '3d') return { aspect: 1.3, stretch: 1 };
  return { aspect: projection === 'parallel' ? Math.max(1, objectives / 3) : 1, stretch: 1.6 };
}

/** The number of columns that makes `count` plots largest. */
function columnsFor(
  count: number,
  { aspect, stretch }: ReturnType<typeof shapeOf>,
  { width, height } = { width: 1, height: 1 },
): number {
  const areaWith = (columns: number): number => {
    const sides = [width / columns / aspect, height / Math.ceil(count / columns)];
    return Math.min(sides[0] * sides[1], stretch * Math.min(...sides) ** 2);
  };
  return Array.from({ length: count }, (_, i) => i + 1).reduce(
    (best, columns) => (areaWith(columns) > areaWith(best) ? columns : best),
    1,
  );
}

function Heading({ layer, contents }: { layer: Layer; contents: Contents }): ReactElement {
  return (
    <>
      <span className="clipped">
        <Sample of={layerKey(contents, layer)} /> {layer.label}{' '}
        <span className="count">{formatCount(layer.count)}</span>
      </span>
      {typeof layer.score === 'number' && (
        <span className="score">
          <Term means="IGD⁺ against the region of interest alone. Lower is better.">IGD⁺-C</Term>{' '}
          {formatNumber(layer.score, 3)}
        </span>
      )}
    </>
  );
}

function Space({ info }: { info: RunInfo }): ReactElement {
  const palette = usePalette();
  const webGl = useWebGl() === 'working';
  const { columns } = info;
  const { steering } = info.spec;
  const objectives = columns.objectives.length;
  const view = useView(
    useShallow(({ arrangement, projection, axes, camera, hidden, markLost, mechanisms }) => ({
      arrangement,
      projection,
      axes,
      camera,
      hidden,
      markLost,
      mechanisms,
    })),
  );
  const { playing, following, hasRun } = useRun(
    useShallow((state) => ({
      playing: state.playing,
      following: state.life.motion === 'following',
      hasRun: state.run !== undefined,
    })),
  );
  const isQuick = useWatch((watch) => watch.isQuick);
  const lens = useShownLens();

  const wanted = view.projection ?? (objectives === 2 ? '2d' : objectives === 3 ? '3d' : 'parallel');
  const projection = wanted === '3d' && (objectives < 3 || !webGl) ? '2d' : wanted;
  const hasThreeWay = allowsThreeWay(lens);
  const arrangement = arrangementOf(view.arrangement, lens);
  const axes = useMemo(() => axesOf(view.axes, projection, objectives), [view.axes, projection, objectives]);

  const svg = projection === '2d' && (arrangement !== 'overlay' || !webGl);
  const live = useRunQuery(FRAMES, {
    ...useViewpoint(),
    markLost: view.markLost,
    mechanisms: view.mechanisms,
    limit: DRAWN[svg ? 'svg' : projection][playing || (following && isQuick) ? 0 : 1],
  });
  // Until a new run's first frame, its set-up's scene stands in.
  const preview = useSetup(({ valid }) =>
    valid?.run.title === info.title && valid.run.columns.objectives.length === objectives ? valid.frame : undefined,
  );
  const frame = (hasRun && live) || preview;
  const story = useStory();
  const exhibit = useShownExhibit();

  const [pointedAt, setPointedAt] = useState<string>();
  const { contents, panels } = useMemo(() => {
    const { camera, hidden, markLost } = view;
    const layers = (frame?.layers ?? []).filter(({ key, kind }) =>
      arrangement === 'three-way' ? kind === 'population' || key === 'blind' || key === 'near' : !hidden.includes(key),
    );
    const groups = arrangement === 'overlay' || layers.length === 0 ? [layers] : layers.map((layer) => [layer]);
    const selected = story?.objectives.every(Number.isFinite)
      ? { row: story.row, name: story.names?.[story.row], values: story.objectives }
      : undefined;
    const all: Contents = {
      ...{ palette, projection, columns, axes, camera, markLost, selected, layers, webGl },
      mechanisms: view.mechanisms && projection === '2d',
      front: hidden.includes('front') ? undefined : frame?.front,
      preference: frame?.preference,
      followed: frame && legAt(steering, frame.generation)?.point,
      marks: marksOf(exhibit, frame?.generation),
      spotlit: arrangement === 'overlay' && layers.some(({ key }) => key === pointedAt) ? pointedAt : undefined,
      closeUp: arrangement === 'three-way' && projection === '3d' && frame?.preference?.trueRegion !== undefined,
      small: groups.length > 1,
    };
    return { contents: all, panels: groups.map((group) => ({ ...all, layers: group })) };
  }, [frame, steering, view, arrangement, story, exhibit, palette, projection, columns, axes, webGl, pointedAt]);

  const formIsShown = useFormIsShown();
  const point = useSetup(({ draft }) => pointOf(draft, objectives));
  const goal =
    formIsShown && point ? { point, onMove: (moved: number[]): void => editPreference('point', moved) } : undefined;
  const [ref, size] = useSize();
  const across = columnsFor(panels.length, shapeOf(projection, objectives), size);
  const sharesAxis = projection === '2d' && panels.length > 1;
  const [gutter, setGutter] = useState(0);
  return (
    <>
      <Toolbar {...{ info, frame, projection, axes, arrangement, hasThreeWay }} />
      {frame && <Legend {...{ frame, contents }} sets={arrangement !== 'three-way'} onSpotlight={setPointedAt} />}
      <div
        ref={ref}
        className="panels"
        data-count={panels.length}
        style={{ '--columns': across, '--gutter': `${sharesAxis ? gutter : 0}px` } as CSSProperties}
      >
        {frame &&
          panels.map((part, i) => {
            const own = arrangement === 'overlay' ? undefined : part.layers.at(0);
            const name = `${info.title}, ${own?.label ?? 'objective space'}`;
            const heading = own && <Heading layer={own} contents={part} />;
            const sharing = sharesAxis && { follows: i % across > 0, onGutter: setGutter };
            return <Panel key={i} contents={part} {...{ name, frame, goal, heading }} {...sharing} />;
          })}
      </div>
      {frame && (
        <div className="space-foot">
          <Remarks frame={frame} layers={contents.layers} drawsMechanisms={contents.mechanisms} />
          <Outside frame={frame} contents={contents} />
        </div>
      )}
    </>
  );
}

export default function ObjectiveSpace(): ReactElement {
  const info = useShownInfo();
  const refused = useSetup(({ issues }) => issues.length > 0);
  return info ? (
    <Space info={info} />
  ) : (
    <p className="empty">{refused ? 'Mend the set-up, and its front appears here.' : 'Loading…'}</p>
  );
}
