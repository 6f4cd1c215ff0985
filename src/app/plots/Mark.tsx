import type { ReactElement } from 'react';
import { DASHES, type Dash, type Key, type MarkShape } from './keys.ts';

const CROSS = 'M4.4 1h3.2v3.4H11v3.2H7.6V11H4.4V7.6H1V4.4h3.4z';
const PATHS: Record<string, string> = {
  circle: 'M1.8 6a4.2 4.2 0 1 0 8.4 0a4.2 4.2 0 1 0-8.4 0',
  square: 'M2 2h8v8H2z',
  diamond: 'M6 .8 11.2 6 6 11.2.8 6z',
  cross: CROSS,
  x: CROSS,
  'x-thin': 'M2.5 2.5l7 7m0-7-7 7',
  star: 'M6 .3 7.4 4.5H11.9L8.2 7.2 9.6 11.4 6 8.8 2.4 11.4 3.8 7.2.1 4.5H4.6z',
};

/** A marker, as the plots draw it. */
export function Mark({ colour, shape, small }: { colour: string; shape: MarkShape; small?: boolean }): ReactElement {
  const open = shape.endsWith('-open');
  return (
    <svg className="mark" viewBox={small ? '-6 -6 24 24' : '0 0 12 12'} width="12" height="12" aria-hidden>
      <path
        d={PATHS[shape.replace('-open', '')]}
        transform={shape === 'x' ? 'rotate(45 6 6)' : undefined}
        fill={open ? 'none' : colour}
        stroke={open ? colour : 'none'}
        strokeWidth="1.5"
      />
    </svg>
  );
}

export type { Dash };

/** A line's sample in a legend. */
export function Stroke({ colour, dash = 'solid', width = 2 }: Pick<Key, 'colour' | 'dash' | 'width'>): ReactElement {
  return (
    <svg className="mark" viewBox="0 0 16 12" width="16" height="12" aria-hidden>
      <path d="M0 6h16" stroke={colour} strokeWidth={width} strokeDasharray={DASHES[dash].join(' ') || undefined} />
    </svg>
  );
}

export const Sample = ({ of: { colour, shape, small, dash, width } }: { of: Key }): ReactElement =>
  shape ? <Mark {...{ colour, shape, small }} /> : <Stroke {...{ colour, dash, width }} />;
