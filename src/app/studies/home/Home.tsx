import { Plus, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { openFiles } from '../../intake/files.ts';
import { Button } from '../../ui/Button.tsx';
import { chooseFiles } from '../../ui/files.ts';
import { Guard } from '../../ui/Guard.tsx';
import { FORM, showPage } from '../state/address.ts';
import { WorkerChoice } from '../WorkerChoice.tsx';
import { KeptStudies } from './KeptStudies.tsx';
import { Presets } from './Presets.tsx';

export function Home(): ReactElement {
  return (
    <>
      <section className="card" aria-label="Your studies">
        <header className="toolbar">
          <h2>Your studies</h2>
          <span className="hint">
            A study repeats runs over problems, settings and seeds, and tests the differences.
          </span>
          <span className="spacer" />
          <Button icon={Upload} onClick={() => chooseFiles((files) => void openFiles(files), true)}>
            Import
          </Button>
          <Button tone="primary" icon={Plus} onClick={() => showPage(FORM)}>
            New study
          </Button>
        </header>
        <KeptStudies />
      </section>
      <section aria-label="Presets">
        <header className="toolbar">
          <h2>Presets</h2>
          <span className="hint">
            Most repeat a paper's experiment, and show its figures beside yours. Quick runs a part of the grid, and Full
            all of it.
          </span>
          <span className="spacer" />
          <WorkerChoice />
        </header>
        <Guard>
          <Presets />
        </Guard>
      </section>
    </>
  );
}
