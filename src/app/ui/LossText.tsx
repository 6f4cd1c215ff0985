import { useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';

/** A loss's or a certificate's figure for each objective, where they would run to several lines. */
const MANY_FIGURES = /(?<=objective's range )\(.{140,}\)(?=\.)|(?<=a loss of at most: ).{140,}(?=\.$)/;

/** Sentences about a loss. A long list of figures is folded away until it is asked for. */
export function LossText({ text }: { text: string }): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const figures = MANY_FIGURES.exec(text);
  if (!figures) return text;
  return (
    <>
      {text.slice(0, figures.index)}
      {unfolded && `${figures[0]} `}
      <Button tone="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
        {unfolded ? '(hide)' : '(show in your units)'}
      </Button>
      {text.slice(figures.index + figures[0].length)}
    </>
  );
}
