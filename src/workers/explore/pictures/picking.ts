/** The design under the pointer. */
import { placesOn } from '../placing.ts';
import { DOMINATED, FRONT, type Design } from '../protocol.ts';
import { standingAtLeast, type Sheet } from '../sheet.ts';
import { project } from './dots.ts';
import type { Geometry, Lines, Panel, Shown } from './picture-protocol.ts';

const REACH = 10;
/** A dominated design has to be this much nearer than one of the front. */
const HANDICAP = 3;

/** At one x, each line is a dot whose height mixes its places on the axes to either side. */
function sliceAt({ xs, top, bottom }: Lines, x: number): Panel[] {
  const right = xs.findIndex((own) => own >= x);
  if (right < 1) return [];
  const share = (x - xs[right - 1]) / (xs[right] - xs[right - 1]);
  const steps = [1 - share, share].map((part, side) => ({ axis: right - 1 + side, x: 0, y: part * (top - bottom) }));
  return [{ origin: [x, bottom], steps }];
}

export function pick(
  sheet: Sheet,
  { geometry, shown, at: [x, y] }: { geometry: Geometry; shown: Shown; at: [number, number] },
): Design | undefined {
  const sifted = sheet.sift(shown.limits);
  const indices = standingAtLeast(sifted.standings, shown.dominated ? DOMINATED : FRONT);
  const places = geometry.axes.map((axis) => placesOn(sheet, axis));
  let best = { index: -1, distance: REACH };
  for (const panel of 'panels' in geometry ? geometry.panels : sliceAt(geometry, x)) {
    const spots = project(panel, places, indices);
    for (let i = 0; i < indices.length; i++) {
      const [across, up] = [spots[2 * i] - x, spots[2 * i + 1] - y];
      const distance = Math.sqrt(across * across + up * up) + (sifted.standings[indices[i]] === FRONT ? 0 : HANDICAP);
      if (distance < best.distance) best = { index: indices[i], distance };
    }
  }
  return best.index < 0 ? undefined : sheet.design(best.index, sifted);
}
