import { Pause, Play, RotateCcw, Square, StepForward } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { formatCount, plural } from '../../engine/messages/text.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { cancel, pause, play, scrub, step } from './state/playback.ts';
import { useOverdue } from './state/query.ts';
import { useRun, type RunState, type Speed } from './state/run.ts';
import { useShownInfo } from './state/shown.ts';

const SPEEDS: { value: Speed; label: string }[] = [
  { value: 'slow', label: 'Slow' },
  { value: 'normal', label: 'Normal' },
  { value: 'fast', label: 'Fast' },
  { value: 'max', label: 'Max' },
];

/** It changes only with the state, since a screen reader says each change aloud. */
function statusOf({ run, loading, playing, stage }: RunState): string {
  if (loading) return loading.text;
  if (!run) return 'Ready';
  if (stage === 'searching') return playing ? 'Running' : 'Paused';
  if (playing) return 'Replaying';
  if (stage === 'finished') return run.end < run.info.generations ? 'Exported before its end' : 'Finished';
  return stage === 'cancelled' ? 'Cancelled' : 'Measuring';
}

function PlayButton({ run, playing, generation, stage }: RunState): ReactElement {
  if (!run || playing) {
    return (
      <Button className="play" icon={Pause} disabled={!run} aria-keyshortcuts="Space" onClick={pause}>
        Pause
      </Button>
    );
  }
  const atEnd = generation === run.end;
  return (
    <Button
      className="play"
      icon={atEnd ? RotateCcw : Play}
      disabled={run.info.earliest >= run.end && stage !== 'searching'}
      aria-keyshortcuts="Space"
      onClick={() => void play()}
    >
      {atEnd ? 'Replay' : 'Resume'}
    </Button>
  );
}

export function Transport(): ReactElement {
  const state = useRun();
  const { run, generation, latest, stage, loading, speed } = state;
  const info = useShownInfo();
  const computing = useOverdue(({ questions }) => questions.length > 0);
  const cancellable = loading || computing || (run && !state.asleep && stage !== 'finished');
  const generations = info?.generations ?? 1;
  const share = (value: number): string => `${(100 * Math.max(0, value - 1)) / Math.max(1, generations - 1)}%`;
  const evaluations = run && `${plural(run.info.evaluations, run.data ? 'row' : 'evaluation')} in all`;
  return (
    <section className="transport card" aria-label="Timeline" data-run={run?.id ?? ''}>
      <PlayButton {...state} />
      <Button
        icon={StepForward}
        disabled={generation === run?.end}
        aria-keyshortcuts="ArrowRight"
        onClick={() => void step()}
      >
        Step
      </Button>
      <Button icon={Square} disabled={!cancellable} onClick={cancel}>
        Cancel
      </Button>
      <input
        type="range"
        className="timeline"
        aria-label="Generation"
        min={1}
        max={generations}
        value={Math.max(1, generation)}
        disabled={latest === 0 || run?.info.earliest === run?.end}
        style={{ '--shown': share(generation), '--computed': share(latest) } as CSSProperties}
        onChange={({ target }) => scrub(target.valueAsNumber)}
      />
      <span
        className="generation"
        title={evaluations}
        style={{ minWidth: `${10 + 2 * formatCount(generations).length}ch` }}
      >
        Generation <b>{formatCount(generation)}</b> / {formatCount(generations)}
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
      {loading && <progress aria-label={loading.text} value={loading.fraction} />}
      {computing && !state.playing && <div className="computing" role="progressbar" aria-label="Computing" />}
      <span className="status" role="status" data-stage={run && !loading ? stage : undefined}>
        {statusOf(state)}
      </span>
    </section>
  );
}
