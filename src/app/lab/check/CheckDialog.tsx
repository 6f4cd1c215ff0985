import { Play } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { PROPERTIES, PROPERTY_NAMES, type CheckReport, type Property } from '../../../engine/check/report.ts';
import { headlineOf, remarksOf, specText, vectorText } from '../../../engine/check/sentences.ts';
import { formatCount, listOf, plural } from '../../../engine/messages/text.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Modal } from '../../ui/Modal.tsx';
import './check.css';
import { playCounterexample } from './playing.ts';
import { cancelSearch, search, useSearch } from './searching.ts';
import { Sentence } from './Sentence.tsx';
import { openCheck, useChecks, type Subject } from './stores.ts';

const LONGER = 10;
const MOST_STREAMS = 500_000;

const close = (): void => useChecks.setState({ subject: undefined });

interface RowProps {
  subject: Subject;
  property: Property;
  report?: CheckReport;
}

function Row({ subject, property, report }: RowProps): ReactElement {
  const result = report?.properties[property];
  const counterexample = result?.counterexample;
  const chosen = (report?.searched ?? []).flatMap((name) => {
    const value = counterexample?.archiver[name];
    return value === undefined ? [] : `${name} ${Array.isArray(value) ? vectorText(value) : String(value)}`;
  });
  return (
    <li aria-label={property}>
      <p className="property">
        <b>{property}</b> <span className="muted">{PROPERTIES[property]}</span>
      </p>
      {result && (
        <p className="outcome">
          <b data-broken={counterexample && true}>
            {counterexample ? headlineOf(result) : `No violation found in ${plural(result.streams, 'stream')}`}
            {chosen.length > 0 && `, with ${listOf(chosen, 'and')}`}.
          </b>{' '}
          {counterexample && <Sentence text={counterexample.sentence} />}
        </p>
      )}
      {counterexample && (
        <Button
          icon={Play}
          aria-label={`Play the counterexample to ${property}`}
          onClick={() => {
            close();
            void playCounterexample({ subject, property, counterexample, scaled: false });
          }}
        >
          Play
        </Button>
      )}
    </li>
  );
}

function Actions({ subject }: { subject: Subject }): ReactElement {
  const state = useSearch();
  const { archiver, usualSize, shorter } = subject;
  const size = archiver.size ?? usualSize;
  const cancel = shorter ? (): void => openCheck(shorter) : cancelSearch;
  const results = state.stage === 'done' ? Object.values(state.report.properties) : [];
  const searched = Math.max(0, ...results.map(({ streams, counterexample }) => (counterexample ? 0 : streams)));
  const streams = LONGER * (subject.streams ?? (state.stage === 'done' ? state.report.streams : 0));
  return (
    <>
      {typeof size === 'number' && (
        <Checkbox
          checked={subject.keepsSize ?? false}
          onChange={(keepsSize) => openCheck({ ...subject, keepsSize, streams: undefined, shorter: undefined })}
        >
          Keep the size of {formatCount(size)}
        </Checkbox>
      )}
      {state.stage === 'searching' && <progress aria-label="Searching" value={state.fraction} />}
      {searched > 0 && streams <= MOST_STREAMS && (
        <Button onClick={() => openCheck({ ...subject, streams, shorter: subject })}>Search ten times as long</Button>
      )}
      {(state.stage === 'cancelled' || state.stage === 'failed') && (
        <Button onClick={() => void search(subject)}>Search again</Button>
      )}
      <Button onClick={state.stage === 'searching' ? cancel : close}>
        {state.stage === 'searching' ? 'Cancel' : 'Done'}
      </Button>
    </>
  );
}

export default function CheckDialog({ subject }: { subject: Subject }): ReactElement {
  const state = useSearch();
  useEffect(() => {
    void search(subject);
    return cancelSearch;
  }, [subject]);
  const report = state.stage === 'done' ? state.report : undefined;
  return (
    <Modal
      title={`Properties of ${subject.label}`}
      description="Thousands of short streams are fed to the archiver, a point a step. One that breaks a property is shrunk to a few points."
      actions={<Actions subject={subject} />}
      onClose={close}
    >
      <ul className="properties" aria-busy={state.stage === 'searching'}>
        {PROPERTY_NAMES.map((property) => (
          <Row key={property} {...{ subject, property, report }} />
        ))}
      </ul>
      <div className="check-remarks" aria-live="polite">
        {report && (
          <p className="hint">
            Checked: {specText(report.archiver)}. {remarksOf(report).join(' ')}
          </p>
        )}
        {state.stage === 'searching' && !state.silent && <p className="hint">Searching for counterexamples…</p>}
        {state.stage === 'searching' && state.silent && (
          <p>The archiver has been on one stream for several seconds, and may be in an endless loop. Cancel ends it.</p>
        )}
        {state.stage === 'cancelled' && <p className="hint">The search was cancelled, so there are no results.</p>}
        {state.stage === 'failed' && <p className="field-error">{state.message}</p>}
      </div>
    </Modal>
  );
}
