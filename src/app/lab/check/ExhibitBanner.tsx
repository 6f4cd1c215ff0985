import { X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { scalingText, specText } from '../../../engine/check/sentences.ts';
import { hasPlugins } from '../../plugins/asking.ts';
import { loadedRecords } from '../../plugins/store.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Term } from '../../ui/Tip.tsx';
import './check.css';
import { closeExhibit, playCounterexample, resumeExhibit } from './playing.ts';
import { Sentence } from './Sentence.tsx';
import { openCheck, type Exhibit } from './stores.ts';

export default function ExhibitBanner({ exhibit }: { exhibit: Exhibit }): ReactElement {
  const { subject, property, counterexample, scaled, plugin } = exhibit;
  useEffect(() => resumeExhibit(exhibit), [exhibit]);
  const canRun = (): boolean => hasPlugins({ plugins: plugin && [plugin] }, 'This', 'check it again');
  // A new search takes whichever version is loaded.
  const canSearch = (): boolean => loadedRecords().some(({ id }) => id === plugin?.id) || canRun();
  const twin = counterexample.scaled;
  const { archiver } = (scaled && twin) || counterexample;
  const rounds = exhibit.points.length / counterexample.points.length;
  return (
    <section className="banner card exhibit" aria-label="Counterexample">
      <h2>
        <Term means={specText(archiver)}>
          {subject.label}
          {typeof archiver.size === 'number' && ` of size ${archiver.size}`}
        </Term>{' '}
        against {property}:
      </h2>
      <p>
        <Sentence text={counterexample.sentence} />
      </p>
      <div className="exhibit-foot">
        {twin && (
          <Segmented
            label="Units"
            value={scaled ? 'scaled' : 'given'}
            options={[
              { value: 'given', label: 'As given' },
              { value: 'scaled', label: scalingText(twin) },
            ]}
            onChange={(units) => canRun() && void playCounterexample({ ...exhibit, scaled: units === 'scaled' })}
          />
        )}
        <span className="muted">
          A step is a generation{rounds > 1 && `, and the points come ${rounds} times`}. Your set-up is unchanged.
        </span>
        <Button tone="link" onClick={() => canSearch() && openCheck(subject)}>
          All properties
        </Button>
      </div>
      <IconButton icon={X} label="Close the counterexample" onClick={closeExhibit} />
    </section>
  );
}
