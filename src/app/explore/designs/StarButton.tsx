import { Star } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Design } from '../../../workers/explore/protocol.ts';
import { toggleStar, useChoices } from '../state/choice.ts';

export function StarButton({ design: { id, name } }: { design: Design }): ReactElement {
  const starred = useChoices(({ shortlist }) => shortlist.includes(id));
  return (
    <button
      type="button"
      className="star"
      aria-label={`Star ${name}`}
      aria-pressed={starred}
      onClick={() => toggleStar(id)}
    >
      <Star size={14} aria-hidden />
    </button>
  );
}
