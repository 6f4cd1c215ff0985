import { Download, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { plural } from '../../../engine/messages/text.ts';
import type { Verdict } from '../../../workers/study/protocol.ts';
import { Errors } from '../../forms/FieldInput.tsx';
import { issuesBeside } from '../../forms/issues.ts';
import { Button } from '../../ui/Button.tsx';
import { Tip } from '../../ui/Tip.tsx';
import { WorkerChoice } from '../WorkerChoice.tsx';
import { describeGrid } from '../describe.ts';
import { startStudy } from '../opening.ts';
import { STARTER, useDraft } from '../state/draft.ts';
import { useEstimate } from '../state/estimates.ts';
import { exportSpec } from '../state/exporting.ts';
import { SETTINGS } from './settings.tsx';

function showFault(): void {
  document.querySelector('.studies .field-error')?.scrollIntoView({ block: 'center' });
  document.querySelector<HTMLElement>('.studies [aria-invalid="true"]')?.focus();
}

export function Launch({ verdict, recheck }: { verdict: Verdict; recheck(): Promise<Verdict> }): ReactElement {
  const draft = useDraft();
  const [starting, setStarting] = useState(false);
  const { issues, outline } = verdict;
  const estimate = useEstimate({ key: outline?.id ?? '', spec: outline?.spec }, outline?.runs ?? 1);
  const unplaced = issuesBeside(issues, [...SETTINGS, ...Object.keys(STARTER)]);
  const start = async (): Promise<void> => {
    setStarting(true);
    const fresh = (await recheck()).outline;
    if (fresh) await startStudy(draft, fresh.id === outline?.id ? estimate.probes : []);
    else showFault();
    setStarting(false);
  };
  return (
    <footer className="launch">
      <div role="status">
        {outline && (
          <>
            <p className="hint">{describeGrid(outline.spec)}</p>
            <p>
              <b>{plural(outline.runs, 'run')}</b> · {estimate.text}
            </p>
          </>
        )}
        {issues.length > unplaced.length && <p className="field-error">Mend the marked fields first.</p>}
        {!outline && issues.length === 0 && <p className="hint">Checking…</p>}
      </div>
      <Errors issues={unplaced} subject="The study" />
      <div className="field-row">
        <WorkerChoice />
        <Tip text="A file for the command line or a cluster: pareto-lab study FILE --out DIR">
          <Button icon={Download} disabled={!outline} onClick={() => exportSpec(draft)}>
            Export spec
          </Button>
        </Tip>
      </div>
      <Button tone="primary" icon={Play} aria-busy={starting} onClick={() => void start()}>
        Run study
      </Button>
    </footer>
  );
}
