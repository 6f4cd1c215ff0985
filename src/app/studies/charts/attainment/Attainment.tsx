/** For two objectives: what a column's runs attain, and where two columns differ. */
import { ZoomOut } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Attainment as Answer, Frame } from '../../../../workers/study/attainment-protocol.ts';
import { Button } from '../../../ui/Button.tsx';
import { asJob } from '../../../work/jobs.ts';
import type { ResultsProps } from '../../results/parts.tsx';
import { whyEmpty } from '../../state/failure.ts';
import { useOutlook } from '../../state/outlook.ts';
import { Choices } from './Choices.tsx';
import { choose, wishOf } from './choosing.ts';
import { Figures } from './Figures.tsx';
import { Repeat } from './Repeat.tsx';

export function Attainment(props: ResultsProps): ReactElement {
  const { study, report } = props;
  const wish = wishOf(useOutlook(study).attainment);
  const chosen = choose(props, wish);
  const asked = JSON.stringify(chosen.places);
  // Another column of the same problem is looked at in the same place.
  const [zoomed, setZoomed] = useState<{ problem: number; frame?: Frame }>();
  const problem = chosen.places[0][0];
  const zoom = zoomed?.problem === problem ? zoomed.frame : undefined;
  const [reply, setReply] = useState<{ asked: string; answer?: Answer; failure?: string }>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let wanted = true;
    asJob('Working out the surfaces', (signal) =>
      study.client.call<Answer>((api) => api.attainment(JSON.parse(asked), zoom), signal),
    ).then(
      (answer) => wanted && setReply({ asked, answer }),
      (error: unknown) => wanted && setReply({ asked, failure: whyEmpty(error) }),
    );
    return () => void (wanted = false);
  }, [study, report, asked, zoom, attempt]);
  const { answer, failure } = reply?.asked === asked ? reply : { answer: undefined, failure: undefined };
  const onZoom = (frame?: Frame): void => setZoomed({ problem, frame });
  return (
    <>
      <div className="toolbar study-controls">
        <Choices {...{ study, chosen, wish }} />
        {zoom && (
          <Button icon={ZoomOut} onClick={() => onZoom()}>
            Show all
          </Button>
        )}
      </div>
      {answer && 'lacking' in answer && <Repeat study={study} {...answer} />}
      {answer && 'columns' in answer && (
        <div className="study-body">
          <Figures {...props} {...{ chosen, onZoom }} attained={answer} />
        </div>
      )}
      {!answer && (
        <div className="empty">
          <p role={failure && 'alert'}>
            {failure ? failure[0].toUpperCase() + failure.slice(1) : 'Working out the surfaces…'}
          </p>
          {failure && <Button onClick={() => setAttempt(attempt + 1)}>Try again</Button>}
        </div>
      )}
    </>
  );
}
