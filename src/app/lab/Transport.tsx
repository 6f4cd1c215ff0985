import { Pause, Play, RotateCcw, SkipForward, Square, StepForward } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { formatCount, plural } from '../../engine/messages/text.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { Term } from '../ui/Tip.tsx';
import type { Speed } from './life/driver.ts';
import { isMoving, isStored } from './life/machine.ts';
import { activityOf, canCancel, statusOf } from './life/status.ts';
import { MoveMarks } from './Moves.tsx';
import { useArrival } from './state/arrival.ts';
import { cancel, pause, play, scrub, step } from './state/playback.ts';
import { tellRun, useRun, type RunState } from './state/run.ts';
import { useClaimedGeneration, useShownInfo } from './state/shown.ts';
import { SPLIT, useWatch } from './state/watched.ts';

const SPEEDS: { value: Speed; label: string }[] = [
  { value: 'slow', label: 'Slow' },
  { value: 'normal', label: 'Normal' },
  { value: 'fast', label: 'Fast' },
  { value: 'max', label: 'Max' },
];

function PlayButton({ run, life }: RunState): ReactElement {
  if (!run || isMoving(life)) {
    return (
      <Button className="play" icon={Pause} disabled={!run} aria-keyshortcuts="Space" onClick={pause}>
        Pause
      </Button>
    );
  }
  const isOpen = life.stage === 'searching' || life.stage === 'watching';
  const atEnd = life.generation === life.end && !isOpen;
  return (
    <Button
      className="play"
      icon={atEnd ? RotateCcw : Play}
      disabled={life.earliest >= life.end && !isOpen}
      aria-keyshortcuts="Space"
      onClick={play}
    >
      {atEnd ? 'Replay' : 'Resume'}
    </Button>
  );
}

function statusOfShown({ run, life }: RunState): string {
  if (!run) return 'Ready';
  const status = statusOf(life);
  return status === 'Finished' && life.end < run.info.generations ? 'Exported before its end' : status;
}

export function Transport(): ReactElement {
  const state = useRun();
  const { run, life, latest, speed } = state;
  const generation = useClaimedGeneration();
  const arrival = useArrival();
  const info = useShownInfo();
  const activity = activityOf(state);
  const watching = life.stage === 'watching';
  const generations = watching ? life.end : (info?.generations ?? 1);
  const isSplit = useWatch((watch) => (watching ? watch.isSplit : info?.spec.problem.cuts !== undefined));
  const share = (value: number): string => `${(100 * Math.max(0, value - 1)) / Math.max(1, generations - 1)}%`;
  const halt = useWatch((watch) => (life.motion === 'following' ? watch.halt : undefined));
  const evaluations = run && `${plural(run.info.evaluations, run.data ? 'row' : 'evaluation')} in all`;
  return (
    <section className="transport card" aria-label="Timeline" data-run={run?.id ?? ''} data-work={state.work}>
      <PlayButton {...state} />
      <Button
        icon={StepForward}
        disabled={run && life.generation === life.end}
        aria-keyshortcuts="ArrowRight"
        onClick={step}
      >
        Step
      </Button>
      <Button icon={Square} disabled={!arrival && !(run && canCancel(state))} onClick={cancel}>
        Cancel
      </Button>
      <span className="timeline-track">
        <input
          type="range"
          className="timeline"
          aria-label="Generation"
          min={1}
          max={generations}
          value={Math.max(1, generation)}
          disabled={latest === 0 || life.earliest === life.end}
          style={{ '--shown': share(generation), '--computed': share(latest) } as CSSProperties}
          onChange={({ target }) => scrub(target.valueAsNumber)}
        />
        <MoveMarks steering={info?.spec.steering} share={share} />
      </span>
      {watching && (
        <Button icon={SkipForward} disabled={life.motion === 'following'} onClick={() => tellRun({ type: 'follow' })}>
          Go live
        </Button>
      )}
      <span
        className="generation"
        title={watching ? undefined : evaluations}
        style={{ minWidth: `${10 + 2 * formatCount(generations).length}ch` }}
      >
        {isSplit ? <Term means={SPLIT}>Generation</Term> : 'Generation'} <b>{formatCount(generation)}</b> /{' '}
        {formatCount(generations)}
      </span>
      <label className="speed">
        <span>Speed</span>
        <Select
          label="Speed"
          value={speed}
          options={SPEEDS}
          onChange={(chosen) => useRun.setState({ speed: chosen })}
        />
      </label>
      {arrival?.fraction !== undefined && <progress aria-label={arrival.text} value={arrival.fraction} />}
      {(arrival ?? activity) && <div className="computing" role="progressbar" aria-label={arrival?.text ?? activity} />}
      {!arrival && activity && life.stage !== 'storing' && <span className="activity soon">{activity}…</span>}
      <span
        className="status"
        role="status"
        data-stage={!arrival && !halt && (isStored(life) || life.motion === 'following') ? 'finished' : undefined}
      >
        {arrival?.text ?? halt ?? statusOfShown(state)}
      </span>
    </section>
  );
}
