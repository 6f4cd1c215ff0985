import { useMemo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatCount, formatNumber } from '../../../engine/messages/text.ts';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Frame, FrameRequest, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { hasWebGl } from '../../plots/webgl.ts';
import { Term } from '../../ui/Tip.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useStory } from '../details/story.ts';
import { pointOf } from '../state/draft.ts';
import { editPreference } from '../state/preference.ts';
import { useRunQuery, useViewpoint, type Query } from '../state/query.ts';
import { useRun } from '../state/run.ts';
import { useSetup } from '../state/setup.ts';
import { useFormIsShown, useShownInfo, useShownLens } from '../state/shown.ts';
import { allowsThreeWay, arrangementOf, useView, type Projection } from '../state/view.ts';
import { styleOf } from '../styleOf.ts';
import { Legend } from './Legend.tsx';
import { Panel } from './Panel.tsx';
import { Remarks } from './Remarks.tsx';
import { Toolbar } from './Toolbar.tsx';

const FRAMES: Query<FrameRequest, Frame> = {
  name: 'frame',
  card: 'space',
  ask: (lab, request) => lab.frame(request),
  intervalMs: 50,
  leads: true,
};

/** The most points of one set to draw: while playing, and at rest. */
const DRAWN = { '2d': [4000, 10_000], svg: [800, 2500], '3d': [1200, 8000], parallel: [200, 600] };

function axesOf(chosen: number[], projection: Projection, objectives: number): number[] {
  const all = Array.from({ length: objectives }, (_, m) => m);
  if (projection === 'parallel') return all;
  return [...new Set([...chosen.filter((m) => m < objectives), ...all])].slice(0, projection === '2d' ? 2 : 3);
}

/** The number of columns that makes `count` plots largest, where each should be `aspect` times as wide as high. */
function columnsFor(count: number, aspect: number, { width, height } = { width: 1, height: 1 }): number {
  const sideWith = (columns: number): number => Math.min(width / columns / aspect, height / Math.ceil(count / columns));
  return Array.from({ length: count }, (_, i) => i + 1).reduce(
    (best, columns) => (sideWith(columns) > sideWith(best) ? columns : best),
    1,
  );
}

function Heading({ layer }: { layer: Layer }): ReactElement {
  return (
    <>
      <span className="clipped">
        <Mark {...styleOf(usePalette(), layer)} /> {layer.label}{' '}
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
  const { columns } = info;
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
  const { playing, hasRun } = useRun(
    useShallow((state) => ({ playing: state.playing, hasRun: state.run !== undefined })),
  );
  const lens = useShownLens();

  const wanted = view.projection ?? (objectives === 2 ? '2d' : objectives === 3 ? '3d' : 'parallel');
  const projection = wanted === '3d' && (objectives < 3 || !hasWebGl()) ? '2d' : wanted;
  const hasThreeWay = allowsThreeWay(lens);
  const arrangement = arrangementOf(view.arrangement, lens);
  const axes = useMemo(() => axesOf(view.axes, projection, objectives), [view.axes, projection, objectives]);

  const svg = projection === '2d' && (arrangement !== 'overlay' || !hasWebGl());
  const live = useRunQuery(FRAMES, {
    ...useViewpoint(),
    markLost: view.markLost,
    limit: DRAWN[svg ? 'svg' : projection][playing ? 0 : 1],
  });
  // Until a new run's first frame, its set-up's scene stands in.
  const preview = useSetup(({ valid }) =>
    valid?.run.title === info.title && valid.run.columns.objectives.length === objectives ? valid.frame : undefined,
  );
  const frame = (hasRun && live) || preview;
  const story = useStory();

  const panels = useMemo(() => {
    const { camera, hidden, mechanisms } = view;
    const layers = (frame?.layers ?? []).filter(({ key, kind }) =>
      arrangement === 'three-way' ? kind === 'population' || key === 'blind' || key === 'near' : !hidden.includes(key),
    );
    const groups = arrangement === 'overlay' || layers.length === 0 ? [layers] : layers.map((layer) => [layer]);
    const selected = story?.objectives.every(Number.isFinite)
      ? { row: story.row, values: story.objectives }
      : undefined;
    const front = hidden.includes('front') ? undefined : frame?.front;
    const common = {
      palette,
      columns,
      axes,
      camera,
      mechanisms,
      selected,
      front,
      preference: frame?.preference,
      webGl: hasWebGl(),
      small: groups.length > 1,
    };
    return groups.map((group) => ({ ...common, layers: group }));
  }, [frame, view, arrangement, story, palette, columns, axes]);

  const formIsShown = useFormIsShown();
  const point = useSetup(({ draft }) => pointOf(draft, objectives));
  const goal =
    formIsShown && point ? { point, onMove: (moved: number[]): void => editPreference('point', moved) } : undefined;
  const [ref, size] = useSize();
  const aspect = projection === 'parallel' ? Math.max(1, objectives / 3) : 1;
  return (
    <>
      <Toolbar {...{ info, frame, projection, axes, arrangement, hasThreeWay }} />
      {frame && <Legend frame={frame} sets={arrangement !== 'three-way'} />}
      <div
        ref={ref}
        className="panels"
        data-count={panels.length}
        data-projection={projection}
        style={{ gridTemplateColumns: `repeat(${columnsFor(panels.length, aspect, size)}, minmax(0, 1fr))` }}
      >
        {frame &&
          panels.map((scene, i) => {
            const own = arrangement === 'overlay' ? undefined : scene.layers.at(0);
            const name = `${info.title}, ${own?.label ?? 'objective space'}`;
            return (
              <Panel key={i} {...{ name, frame, projection, scene, goal }} heading={own && <Heading layer={own} />} />
            );
          })}
      </div>
      {frame && (
        <Remarks
          frame={frame}
          layers={panels.flatMap(({ layers }) => layers)}
          drawsMechanisms={view.mechanisms && projection === '2d'}
        />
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
