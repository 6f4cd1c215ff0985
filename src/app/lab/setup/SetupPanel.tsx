import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { plural } from '../../../engine/messages/text.ts';
import { useCatalog } from '../../catalog.ts';
import { ComponentList } from '../../forms/ComponentList.tsx';
import { Errors } from '../../forms/FieldInput.tsx';
import { issuesAt, issuesBeside } from '../../forms/issues.ts';
import { isExternal, isReplay, PREFERENCE_PARAMETERS } from '../../forms/run-draft.ts';
import { Mark } from '../../plots/Mark.tsx';
import { styleOfSet, styleOfSubset, usePalette } from '../../plots/palette.ts';
import { PluginBar } from '../../plugins/PluginBar.tsx';
import { PluginScope } from '../../plugins/PluginScope.tsx';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/choices.tsx';
import { CheckButton } from '../check/CheckButton.tsx';
import { MOST_FINAL_SETS, sizedForSource } from '../state/final-set.ts';
import { runSetup } from '../state/playback.ts';
import { edit, setupHost, useSetup } from '../state/setup.ts';
import { useShownInfo } from '../state/shown.ts';
import { isScaled, scaledForSetup } from '../state/units.ts';
import { setView, useView } from '../state/view.ts';
import { AlgorithmSection } from './AlgorithmSection.tsx';
import { MeasureSection } from './MeasureSection.tsx';
import { PreferenceSection } from './PreferenceSection.tsx';
import { ProblemSection } from './ProblemSection.tsx';

const SECTIONS = ['problem', 'algorithm', 'archivers', 'preference', 'steering', 'selections', 'indicators'];

function SourceChoice(): ReactElement | null {
  const labels = useShownInfo()?.labels ?? [];
  const source = useView((view) => view.source);
  if (labels.length === 0) return <p className="hint">A final set is taken from an archive. Add one above.</p>;
  if (labels.length === 1) return null;
  return (
    <div className="field">
      <span className="label">Taken from</span>
      <Select
        label="Taken from"
        value={String(source <= labels.length ? source : 1)}
        options={labels.map((label, i) => ({ value: String(i + 1), label }))}
        onChange={(value) => setView({ source: Number(value) })}
      />
    </div>
  );
}

function SetupForm(): ReactElement {
  const catalog = useCatalog();
  const palette = usePalette();
  const { draft, issues, valid } = useSetup();
  const resolved = valid?.run.spec;
  const unplaced = issuesBeside(issues, [...SECTIONS, ...catalog.spec.map(({ name }) => name)]);
  const faults = new Set(issues.map(({ path }) => String(path))).size;
  return (
    <section className="setup card" aria-label="Set-up">
      <div className="setup-form">
        <ProblemSection />
        {!isReplay(draft) && <AlgorithmSection />}
        <ComponentList
          title="Archivers"
          noun="Archiver"
          hint="Without an archiver, only the population is kept."
          entries={catalog.archivers}
          values={draft.archivers}
          resolved={resolved?.archivers}
          issues={issuesAt(issues, 'archivers')}
          most={LIMITS.archivers}
          markOf={(i) => <Mark {...styleOfSet(palette, i + 1)} />}
          actionOf={(i) => <CheckButton archiver={draft.archivers[i]} index={i} />}
          prepare={(archiver, entry) => scaledForSetup(archiver, entry, catalog)}
          onChange={(archivers) => edit({ archivers })}
        >
          {draft.archivers.some((archiver) => isScaled(archiver, catalog.archivers)) && (
            <p className="hint">Objectives are scaled to a common range, so their units do not matter.</p>
          )}
          <PluginBar host={setupHost} plugins={draft.plugins} />
        </ComponentList>
        <PreferenceSection />
        <ComponentList
          title="Final set"
          noun="Selection method"
          hint="Pick a few points from an archive."
          entries={catalog.selections}
          values={draft.selections}
          resolved={resolved?.selections}
          issues={issuesAt(issues, 'selections')}
          omit={PREFERENCE_PARAMETERS}
          most={MOST_FINAL_SETS}
          markOf={(i) => <Mark {...styleOfSubset(palette, i)} />}
          prepare={sizedForSource}
          onChange={(selections) => edit({ selections })}
        >
          {draft.selections.length > 0 && <SourceChoice />}
        </ComponentList>
        <MeasureSection />
      </div>
      <footer>
        <Errors issues={unplaced} subject="The set-up" />
        {faults > 0 && (
          <p className="field-error">
            Mend the {faults === 1 ? 'marked field' : plural(faults, 'marked field')} first.
          </p>
        )}
        {isExternal(draft) ? (
          <p className="hint">
            Your program evaluates this problem, so it runs only with{' '}
            <code>pareto-lab optimize SPEC.json --out DIR -- COMMAND</code>
          </p>
        ) : (
          <Button tone="primary" icon={Play} aria-keyshortcuts="Space" onClick={runSetup}>
            Run
          </Button>
        )}
      </footer>
    </section>
  );
}

export const SetupPanel = (): ReactElement => (
  <PluginScope plugins={useSetup(({ draft }) => draft.plugins)}>
    <SetupForm />
  </PluginScope>
);
