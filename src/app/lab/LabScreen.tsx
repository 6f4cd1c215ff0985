import { lazy, useEffect, type ReactElement } from 'react';
import { Guard } from '../ui/Guard.tsx';
import { Divergence } from './Banner.tsx';
import { Checks } from './check/CheckButton.tsx';
import { fitResults } from './fit-results.ts';
import { Splitter } from '../ui/Splitter.tsx';
import { SetupPanel } from './setup/SetupPanel.tsx';
import { handleShortcut } from './shortcuts.ts';
import { useDrawnGeneration } from './space/drawn.ts';
import { Staleness } from './Staleness.tsx';
import { useRun } from './state/run.ts';
import { arrangementOf, useView } from './state/view.ts';
import { useWatch } from './state/watched.ts';
import { Transport } from './Transport.tsx';
import { ExampleNote, Welcome } from './Welcome.tsx';

const ObjectiveSpace = lazy(() => import('./space/ObjectiveSpace.tsx'));
const Charts = lazy(() => import('./charts/Charts.tsx'));
const Details = lazy(() => import('./details/Details.tsx'));
const WatchStrip = lazy(() => import('./watch/WatchStrip.tsx'));
const Waiting = lazy(() => import('./watch/Waiting.tsx'));

function SpaceCard(): ReactElement {
  return (
    <section className="space card" aria-label="Objective space" data-generation={useDrawnGeneration()}>
      <Guard>
        <ObjectiveSpace />
      </Guard>
      <Staleness card="space" />
    </section>
  );
}

/** Whether the objective space has one row of plots or more, if it has at least three. */
function useGallery(): 'row' | 'rows' | undefined {
  const chosen = useView((view) => view.arrangement);
  return useRun(({ run, lens }) => {
    const arrangement = arrangementOf(chosen, lens);
    if (!run || arrangement === 'overlay') return undefined;
    const { algorithm, archivers } = run.info.spec;
    // Hidden sets count too, so that the legend does not move under the pointer.
    const sets = (algorithm ? 1 : 0) + archivers.length + (lens.selections?.length ?? 0);
    return arrangement === 'three-way' || sets === 3 ? 'row' : sets > 3 ? 'rows' : undefined;
  });
}

function Lab(): ReactElement {
  const isWatching = useWatch(({ watch }) => watch !== undefined);
  const hasRun = useRun((state) => state.run !== undefined);
  const enlarged = useView((view) => view.enlarged);
  const gallery = useGallery();
  useEffect(() => {
    addEventListener('keydown', handleShortcut);
    return () => removeEventListener('keydown', handleShortcut);
  }, []);
  return (
    <div
      className="lab"
      data-idle={!hasRun || undefined}
      data-gallery={enlarged ? undefined : gallery}
      data-enlarged={enlarged && (enlarged === 'space' ? enlarged : 'chart')}
    >
      <Checks>{isWatching ? <WatchStrip /> : <ExampleNote />}</Checks>
      <SetupPanel />
      <Splitter pane="setup" label="Width of the set-up" side="right" />
      <div className="stage">
        <SpaceCard />
        <Divergence />
      </div>
      <Transport />
      <Splitter pane="charts" label="Width of the charts" side="left" />
      <div className="charts">
        <Guard quiet>
          <Charts />
        </Guard>
        <Staleness card="charts" />
      </div>
      <Splitter pane="details" label="Height of the results" side="top" />
      <section ref={fitResults} className="details card" aria-label="Results">
        <Guard>{hasRun ? <Details /> : <Welcome />}</Guard>
        <Staleness card="results" />
      </section>
    </div>
  );
}

export const LabScreen = (): ReactElement => (useWatch(({ awaited }) => awaited) ? <Waiting /> : <Lab />);
