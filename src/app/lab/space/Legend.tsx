import { Star } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Frame } from '../../../workers/lab/views/frame-protocol.ts';
import { Mark, Stroke } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { Term, Tip } from '../../ui/Tip.tsx';
import { setView, useView } from '../state/view.ts';
import { styleOf } from '../styleOf.ts';
import { GOAL_NAME, regionsOf } from './regions.ts';
import { FRONT_NAMES, LOST_NAME } from './scene.ts';

function Switch({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const hidden = useView((view) => view.hidden);
  const shown = !hidden.includes(name);
  const toggle = (): void => setView({ hidden: shown ? [...hidden, name] : hidden.filter((other) => other !== name) });
  return (
    <Tip text={shown ? 'Click to hide' : 'Click to show'}>
      <button type="button" className="chip" aria-pressed={shown} onClick={toggle}>
        {children}
      </button>
    </Tip>
  );
}

/** `sets` is off where each plot has its own heading and none can be switched. */
export function Legend({ frame, sets }: { frame: Frame; sets: boolean }): ReactElement {
  const palette = usePalette();
  const markLost = useView((view) => view.markLost);
  const { front, layers, preference } = frame;
  return (
    <div className="legend" role="group" aria-label="Legend">
      {front && (
        <Switch name="front">
          <Stroke colour={palette.front} />
          {FRONT_NAMES[front.kind]}
        </Switch>
      )}
      {sets &&
        layers.map((layer) => (
          <Switch key={layer.key} name={layer.key}>
            <Mark {...styleOf(palette, layer)} />
            {layer.label} <span className="count">{formatCount(layer.count)}</span>
          </Switch>
        ))}
      {markLost && layers.length > 0 && (
        <span className="chip">
          <Mark colour={palette.lost} shape="circle-open" />
          {LOST_NAME}
        </span>
      )}
      {preference && (
        <span className="chip">
          <Star size={12} fill={palette.goal} stroke={palette.goal} aria-hidden />
          <Term means="In the 2D plot, drag it or click an empty place to move it.">{GOAL_NAME}</Term>
        </span>
      )}
      {regionsOf(frame).map(({ name, dotted }) => (
        <span key={name} className="chip">
          <Stroke colour={dotted ? palette.ink : palette.goal} dash={dotted ? 'dot' : 'solid'} />
          <Term
            means={`The region of interest: the ball around the ${dotted ? "front's" : "archive's"} point nearest to the reference point.`}
          >
            {name}
          </Term>
        </span>
      ))}
    </div>
  );
}
