import type { ReactNode } from 'react';

const POINT_OR_SET = /(\b[A-Z] \([^)]*\)|\{[^}]*\})/;

/** A counterexample in words, in which a point or a set is broken only if it is longer than a line. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text.split(POINT_OR_SET).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <span key={i} className="unbroken">
        {part}
      </span>
    ),
  );
}
