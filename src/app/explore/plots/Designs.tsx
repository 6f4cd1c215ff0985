import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { PictureRequest } from '../../../workers/explore/pictures/picture-protocol.ts';
import { useAnswer } from '../state/answers.ts';
import { useChoices } from '../state/choice.ts';
import { useShown } from '../state/shown.ts';

/** A finer picture than this costs more than it shows. */
const MOST_PIXELS = 1_600_000;
/** Of a larger table, a drag shows a coarser picture. */
const MOST_FINE = 2000;

function Picture({
  part,
  request,
  hidden,
}: {
  part: string;
  request?: PictureRequest;
  hidden?: boolean;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const reply = useAnswer(part, 'picture', request);
  useLayoutEffect(() => {
    if (!reply || !canvas.current) return;
    const { pixels, width, height } = reply.answer;
    if (canvas.current.width !== width || canvas.current.height !== height)
      Object.assign(canvas.current, { width, height });
    canvas.current.getContext('2d')?.putImageData(new ImageData(pixels, width, height), 0, 0);
  }, [reply]);
  const style = { width: request?.width, height: request?.height };
  return <canvas ref={canvas} data-part={part} hidden={hidden || !reply} style={style} />;
}

interface DesignsProps extends Omit<PictureRequest, 'ratio' | 'shown'> {
  part: string;
  count: number;
}

/** Every design of a plot, as the worker draws them. The backdrop needs no redrawing under a brush. */
export function Designs({ part, count, ...request }: DesignsProps): ReactElement {
  const shown = useShown();
  const hasty = useChoices(({ limits, settled }) => limits !== settled) && count > MOST_FINE;
  const ratio = Math.max(1, Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / request.width / request.height)));
  return (
    <>
      <Picture
        part={`${part}-backdrop`}
        request={shown.dominated ? { ...request, ratio } : undefined}
        hidden={shown.limits.length === 0}
      />
      <Picture part={part} request={{ ...request, ratio: hasty ? 1 : ratio, hasty, shown }} />
    </>
  );
}
