import type { ReactElement } from 'react';
import { plural } from '../../engine/messages/text.ts';
import { Tip } from '../ui/Tip.tsx';
import { Select } from '../ui/choices.tsx';
import { CORES, setWorkers, useRunning } from './state/running.ts';

const OPTIONS = Array.from({ length: CORES }, (_, i) => ({ value: String(i + 1), label: plural(i + 1, 'worker') }));

export function WorkerChoice(): ReactElement {
  const workers = useRunning((state) => state.workers);
  return (
    <Tip text="How many runs go on at once. It changes no result but the clock readings.">
      <Select label="Workers" value={String(workers)} options={OPTIONS} onChange={(count) => setWorkers(+count)} />
    </Tip>
  );
}
