import { Pencil, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { plural } from '../../../engine/messages/text.ts';
import type { PresetScale } from '../../../engine/study/presets/preset.ts';
import type { PresetEntry } from '../../../workers/study/protocol.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Term } from '../../ui/Tip.tsx';
import { startStudy } from '../opening.ts';
import { useStudyCatalog } from '../state/desk.ts';
import { fillForm } from '../state/draft.ts';
import { useEstimate } from '../state/estimates.ts';

const SCALES = [
  { value: 'quick', label: 'Quick' },
  { value: 'full', label: 'Full' },
] as const;

function PresetCard({ preset: { id, title, summary, citation, scales } }: { preset: PresetEntry }): ReactElement {
  const [scale, setScale] = useState<PresetScale>('quick');
  const [starting, setStarting] = useState(false);
  const [asked, setAsked] = useState(false);
  const { spec, runs } = scales[scale];
  // Measuring every card would keep a core busy. Full can take hours, so choosing it is asking.
  const measures = asked || scale === 'full';
  const estimate = useEstimate({ key: `${id} ${scale}`, spec: measures ? spec : undefined }, runs);
  // The authors and the year, since the cards of one paper would each repeat its title.
  const source = /^.*? \d{4}(?=,)/.exec(citation)?.[0] ?? citation;
  const start = (): void => {
    setStarting(true);
    void startStudy(spec, estimate.probes).then(() => setStarting(false));
  };
  return (
    <article className="card preset" aria-label={title}>
      <h3>{title}</h3>
      <p>{summary}</p>
      <cite className="hint">{source === citation ? citation : <Term means={citation}>{source}</Term>}</cite>
      <p className="count" aria-live="polite">
        {plural(runs, 'run')} ·{' '}
        {measures || estimate.seconds !== undefined ? (
          estimate.text
        ) : (
          <Button tone="link" aria-label={`Estimate the time of ${title}`} onClick={() => setAsked(true)}>
            Estimate the time
          </Button>
        )}
      </p>
      <footer>
        <Segmented<PresetScale> label={`Scale of ${title}`} value={scale} options={SCALES} onChange={setScale} />
        <span className="spacer" />
        <IconButton icon={Pencil} label="Copy into the form" onClick={() => fillForm(spec, `“${spec.name}”`)} />
        <Button icon={Play} aria-label={`Run ${title}`} aria-busy={starting} onClick={start}>
          Run
        </Button>
      </footer>
    </article>
  );
}

export function Presets(): ReactElement {
  return (
    <div className="presets">
      {useStudyCatalog().presets.map((preset) => (
        <PresetCard key={preset.id} preset={preset} />
      ))}
    </div>
  );
}
