import type { ReactElement } from 'react';
import type { Look } from './looks.ts';

/** A line's sample in a legend, long enough to show its dashes. */
export function Pattern({ colour, pattern }: Pick<Look, 'colour' | 'pattern'>): ReactElement {
  return (
    <svg className="pattern" width="28" height="12" aria-hidden>
      <path d="M0 6h28" stroke={colour} strokeWidth="2" strokeDasharray={pattern.join(' ')} />
    </svg>
  );
}
