import type { ReactElement } from 'react';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Frame, Layer } from '../../../workers/lab/views/frame-protocol.ts';
import { retryWebGl, useWebGl } from '../../plots/webgl.ts';
import { Button } from '../../ui/Button.tsx';
import { useRun } from '../state/run.ts';
import { useView } from '../state/view.ts';
import { mechanismPaths } from './mechanisms.ts';
import { homeRange } from './ranges.ts';

/** What a reader of the plot must know so as not to be misled by it. */
export function Remarks({
  frame,
  layers,
  drawsMechanisms,
}: {
  frame: Frame;
  layers: Layer[];
  drawsMechanisms: boolean;
}): ReactElement {
  const chosen = useView((view) => view.ranges);
  const webGl = useWebGl();
  const lacksTimeline = useRun(({ run }) => run !== undefined && run.info.spec.history !== 'full');
  const tooFine = (layer: Layer): boolean =>
    drawsMechanisms &&
    !mechanismPaths(
      layer,
      [0, 1].map((m) => chosen[m] ?? homeRange(frame, m)),
    );
  const remarks = [
    lacksTimeline && 'This run file has no timeline. Press Run to repeat the run and get one.',
    frame.nothingFeasible && 'Nothing feasible yet, so every archive is empty.',
    !frame.front && frame.generation === 0 && 'No true front is known. Press Run, and the best known one stands in.',
    ...layers.flatMap((layer) => [
      layer.sampled &&
        `${layer.label}: a sample of ${formatCount(layer.rows.length)} of ${formatCount(layer.count)} is drawn.`,
      tooFine(layer) && `${layer.label}: its mechanism is too fine to draw; zoom in.`,
    ]),
    webGl === 'missing' && 'WebGL is not available, so plots are drawn in 2D as SVG.',
  ].filter(Boolean);
  const refusals = layers.flatMap(({ label, problem }) => (problem ? `${label}: ${problem} ` : []));
  return (
    <p className="remarks">
      <span className="refusal">{refusals.join('')}</span>
      {remarks.join(' ')}{' '}
      {webGl === 'abandoned' && (
        <span role="alert">
          The browser keeps taking WebGL away, so plots are drawn in 2D as SVG.{' '}
          <Button tone="link" onClick={retryWebGl}>
            Try WebGL again
          </Button>
        </span>
      )}
    </p>
  );
}
