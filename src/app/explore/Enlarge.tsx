import { Maximize2, Minimize2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { setView, useView, type View } from './state/view.ts';

/** Gives one card the room of all. The limits stay beside it. */
export function Enlarge({ part, name }: { part: NonNullable<View['enlarged']>; name: string }): ReactElement {
  const isLarge = useView((view) => view.enlarged) === part;
  const [icon, verb] = isLarge ? [Minimize2, 'Shrink'] : [Maximize2, 'Enlarge'];
  const toggle = (): void => setView({ enlarged: isLarge ? undefined : part });
  return <IconButton className="enlarge" icon={icon} label={`${verb}: ${name}`} onClick={toggle} />;
}
