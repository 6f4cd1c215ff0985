/** All that a saved figure or a report shows, taken at one moment. */
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Advice } from '../../../workers/explore/advice.ts';
import type { Colouring, Marks } from '../../../workers/explore/pictures/picture-protocol.ts';
import type { Choice, Judged, Overview } from '../../../workers/explore/protocol.ts';
import { axisOf, type Axis } from '../../../workers/explore/scale.ts';
import { PRINT_PALETTE } from '../../plots/palette.ts';
import { limitTexts } from '../limits/limits.ts';
import { colouringOf } from '../plots/colours.ts';
import { plottedBy, sceneOf, type Scene } from '../plots/scene.ts';
import { useAdvice } from '../state/advice.ts';
import { pinnedOf, useChoices } from '../state/choice.ts';
import { markedOf, MOST_MARKED, type Marked } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { useView } from '../state/view.ts';

export interface Snapshot {
  table: Table;
  limits: string[];
  overview: Overview;
  scene: Scene;
  colouring: Colouring;
  dots: Marks[];
  marked: Marked;
  shortlist: { designs: Judged[]; loss?: string };
  baseline?: number;
  method?: ComponentSpec;
  advice?: Advice;
}

const PLOT = { width: 700, height: 480 };

/** Unless it is of earlier choices. */
const currentAdvice = ({ advice, stage } = useAdvice.getState()): Advice | undefined =>
  stage === 'suggesting' ? undefined : advice;

/** The suggestion as a set to take away, if there is one. */
export function suggestedChoice(choices = useChoices.getState(), advised = useAdvice.getState()): Choice | undefined {
  const [{ method }, advice] = [choices, currentAdvice(advised)];
  return method && advice && { set: 'suggestion', ids: advice.ids, method, pinned: pinnedOf(choices) };
}

export function takeSnapshot(table: Table): Promise<Snapshot> {
  const { columns, client } = table;
  const [{ limits, shortlist: ids, method }, view, advice] = [
    useChoices.getState(),
    useView.getState(),
    currentAdvice(),
  ];
  const shown = { limits, dominated: view.dominated };
  const advised = advice?.ids.slice(0, MOST_MARKED) ?? [];
  return client.call(async (remote) => {
    const spans = view.zoomed ? await remote.spans(shown) : [];
    const axis = (at: number): Axis => axisOf(columns, at, view.logs.includes(at), spans[at]);
    const scene = sceneOf({ ...PLOT, axes: plottedBy(view).map(axis), columns, scale: 1 }, view);
    const colouring = colouringOf(PRINT_PALETTE, view.colour === undefined ? undefined : axis(view.colour));
    const [overview, dots, designs, shortlist] = await Promise.all([
      remote.overview({ limits }),
      remote.marks({ geometry: { axes: scene.axes, panels: scene.panels }, colouring, shown }),
      remote.designs({ limits, ids: [...ids, ...advised] }),
      remote.verdict({ limits, ids }),
    ]);
    const marked = markedOf(designs, ids, advised);
    const { baseline } = view;
    return {
      table,
      limits: limitTexts(limits, columns),
      overview,
      scene,
      colouring,
      dots,
      marked,
      shortlist,
      baseline,
      method,
      advice,
    };
  });
}
