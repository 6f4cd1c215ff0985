/** What the marks of the plots mean, on screen and in a saved figure. */
import type { ReactElement } from 'react';
import type { Colouring } from '../../../workers/explore/pictures/picture-protocol.ts';
import type { Palette } from '../../plots/palette.ts';
import { PointSymbol } from './drawing.tsx';

export interface Key {
  name: string;
  /** Around the origin. */
  sample: ReactElement;
}

/** Of one dot, by layer. */
export const OPACITIES = { outside: 0.16, dominated: 0.32, front: 0.9 };

export const swatch = (colour: string): ReactElement => <circle r={3.6} fill={colour} />;

export function keysOf(
  palette: Palette,
  { axis, colours, neutral }: Colouring,
  has: Record<'dominated' | 'outside' | 'suggested' | 'starred' | 'goal', boolean>,
): Key[] {
  const colour = axis ? palette.muted : colours[0];
  const symbol = (kind: 'suggested' | 'starred' | 'goal', name: string): Key | false =>
    has[kind] && { name, sample: <PointSymbol kind={kind} at={[0, 0]} size={0.8} palette={palette} /> };
  return [
    { name: 'Non-dominated', sample: swatch(colour) },
    has.dominated && { name: 'Dominated', sample: <circle r={2.6} fill={colour} opacity={0.42} /> },
    has.outside && { name: 'Outside the limits', sample: <circle r={2.6} fill={neutral} opacity={0.22} /> },
    symbol('suggested', 'Suggested'),
    symbol('starred', 'Starred'),
    symbol('goal', 'Goal'),
  ].filter((key) => key !== false);
}
