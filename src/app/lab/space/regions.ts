import type { Region } from '../../../workers/lab/views/frame-protocol.ts';
import type { Scene } from './scene.ts';

export interface NamedRegion extends Region {
  name: string;
  dotted: boolean;
}

export const GOAL_NAME = 'Reference point';
const ESTIMATED_NAME = 'Estimated region';
const trueRegionName = (kind: string | undefined): string =>
  kind === 'best-known' ? 'Best known region' : 'True region';

export function regionsOf({ preference, front }: Pick<Scene, 'preference' | 'front'>): NamedRegion[] {
  const { trueRegion, estimatedRegion } = preference ?? {};
  return [
    ...(estimatedRegion ? [{ ...estimatedRegion, name: ESTIMATED_NAME, dotted: false }] : []),
    ...(trueRegion ? [{ ...trueRegion, name: trueRegionName(front?.kind), dotted: true }] : []),
  ];
}

const SEGMENTS = 64;

/** The unit circle, closed. */
export const CIRCLE = Array.from({ length: SEGMENTS + 1 }, (_, i) => {
  const angle = (2 * Math.PI * i) / SEGMENTS;
  return [Math.cos(angle), Math.sin(angle)];
});

/** Coordinate `index` of several paths in one list, with the gaps at which Plotly lifts its pen. */
export const joined = (paths: number[][][], index: number): (number | null)[] =>
  paths.flatMap((path) => [...path.map((point) => point[index]), null]);
