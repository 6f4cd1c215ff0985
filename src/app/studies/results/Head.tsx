import { CopyPlus, Play, RotateCcw, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { formatCount, plural } from '../../../engine/messages/text.ts';
import { hasOnlyLogs } from '../../../engine/study/logs/repeats.ts';
import type { Standing } from '../../../workers/study/protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { ExportButton } from '../../ui/ExportButton.tsx';
import { Renamable } from '../../ui/Renamable.tsx';
import { Tip } from '../../ui/Tip.tsx';
import { formatSeconds } from '../../ui/units.ts';
import { BackLink } from '../BackLink.tsx';
import { MissingLogs } from '../MissingLogs.tsx';
import { useMissingLogs } from '../state/logs.ts';
import { renameStudy } from '../state/renaming.ts';
import { WorkerChoice } from '../WorkerChoice.tsx';
import { fillForm } from '../state/draft.ts';
import { roughly } from '../state/estimates.ts';
import { exportSpec, exportStudy } from '../state/exporting.ts';
import { look, optionsOf } from '../state/outlook.ts';
import { run, stop, useRunning } from '../state/running.ts';
import type { Study } from '../state/study.ts';
import { useElsewhere } from '../tabs/claims.ts';
import { news } from '../tabs/news.ts';
import './head.css';

const EXPORTS = [
  ['latex', 'LaTeX tables', 'As they are laid out here'],
  ['csv', 'CSV of the tables', 'A line a cell, with every digit'],
  ['runs', 'CSV of every run', 'For statistics of your own'],
  ['json', 'JSON of the whole study', 'Opens here, and in pareto-lab report'],
] as const;

function Exports({ study }: { study: Study }): ReactElement {
  const items = [
    ...EXPORTS.map(([format, label, detail]) => ({
      label,
      detail,
      onSelect: () => void exportStudy(study, format, optionsOf(study)),
    })),
    { label: 'Spec', detail: 'To run it with pareto-lab study', onSelect: () => exportSpec(study.record.spec) },
  ];
  return <ExportButton items={items} />;
}

interface HeadProps extends Partial<Standing> {
  study: Study;
  /** Whether the report has every result in it. */
  current: boolean;
}

export function Head({ study, report, secondsLeft, current }: HeadProps): ReactElement {
  const { id, spec, runs } = study.record;
  const { study: active, claiming, workers } = useRunning();
  const [running, starting] = [active === study, claiming === study];
  const elsewhere = useElsewhere((ids) => ids.includes(id)) && !running;
  const busy = running || starting || elsewhere;
  const toggle = (): void => {
    if (elsewhere) news.announce({ kind: 'halt', id, motive: 'stop' });
    else void (running ? stop() : run(study));
  };
  const stored = useStore(study.state, (state) => state.ended);
  // The report knows which stored results were damaged.
  const ended = report && current ? runs - report.runs.missing : Math.min(runs, stored);
  const lost = report ? report.runs.failed + report.runs.timeout : 0;
  const absent = useMissingLogs(spec);
  const missing = !busy && (ended < runs || lost > 0) ? absent : [];
  const rest = ended < runs ? 'Stopped' : current ? 'Finished' : 'Reporting';
  const stage = running ? 'Running' : elsewhere ? 'Running in another tab' : starting ? 'Starting' : rest;
  // No table names an algorithm that all runs share.
  const algorithms = report?.factors.find(({ key }) => key === 'algorithm')?.levels;
  const facts = [
    `${formatCount(ended)} of ${plural(runs, 'run')}`,
    ended < runs && secondsLeft && `${roughly(secondsLeft / Math.min(workers, runs - ended))} left`,
    stage === 'Finished' && report && `they took ${formatSeconds(report.timing.seconds)} in all`,
  ];
  return (
    <>
      <header className="card study-top">
        <BackLink />
        <div className="study-name">
          <Renamable name={spec.name} onRename={(name) => void renameStudy(id, name)}>
            <h2>{spec.name}</h2>
          </Renamable>
          {algorithms?.length === 1 && !hasOnlyLogs(spec) && <span className="hint">with {algorithms[0].label}</span>}
        </div>
        <div className="toolbar study-progress">
          {(busy || ended < runs) && (
            <Button
              tone={busy ? 'plain' : 'primary'}
              icon={busy ? Square : Play}
              disabled={starting || missing.length > 0}
              onClick={toggle}
            >
              {busy ? 'Stop' : 'Resume'}
            </Button>
          )}
          <b role="status" data-stage={stage}>
            {stage}
          </b>
          <span className="count">{facts.filter(Boolean).join(' · ')}</span>
          {lost > 0 && (
            <Button tone="link" className="lost" onClick={() => look(study, { tab: 'details' })}>
              {plural(lost, 'run')} without a result
            </Button>
          )}
          {lost > 0 && !busy && (
            <Button icon={RotateCcw} disabled={missing.length > 0} onClick={() => void run(study, { again: true })}>
              Run {lost === 1 ? 'it' : 'them'} again
            </Button>
          )}
          {(busy || ended < runs) && <progress aria-label="Runs finished" max={runs} value={ended} />}
          {elsewhere ? (
            <Tip text="The other tab stops, and this one goes on. If that tab is closed, press Resume here.">
              <Button disabled={starting} onClick={() => void run(study, { takeOver: true })}>
                Continue here
              </Button>
            </Tip>
          ) : (
            (busy || ended < runs) && <WorkerChoice />
          )}
        </div>
        <div className="toolbar study-actions">
          <Tip text="Add seeds, problems or values there: the finished runs are reused, and this study stays as it is.">
            <Button icon={CopyPlus} onClick={() => fillForm(spec, `“${spec.name}”`)}>
              Edit a copy
            </Button>
          </Tip>
          <Exports study={study} />
        </div>
      </header>
      <MissingLogs entries={missing} />
    </>
  );
}
