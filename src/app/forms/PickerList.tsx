import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Entry } from '../../engine/catalog.ts';

export type Pickable = Pick<Entry, 'id' | 'label' | 'summary' | 'family'>;

export interface PickerProps<Item extends Pickable> {
  /** What is picked, in the plural: "problems". */
  noun: string;
  entries: readonly Item[];
  current?: string;
  onPick(entry: Item): void;
}

/** Entries that hold every word of the search. Those that hold them in their name come first. */
function matching(entries: readonly Pickable[], search: string): Pickable[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const holds = (...texts: string[]): boolean => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  const exact = entries.filter(({ id, label }) => [id, label.toLowerCase()].includes(words.join(' ')));
  const named = entries.filter(({ id, label }) => holds(id, label));
  const described = entries.filter(({ id, label, family = '', summary }) => holds(id, label, family, summary));
  return [...new Set([...exact, ...named, ...described])];
}

export default function PickerList({ noun, entries, current, onPick }: PickerProps<Pickable>): ReactElement {
  const [search, setSearch] = useState('');
  const found = matching(entries, search);
  const families = [...new Set(found.map(({ family }) => family))];
  return (
    <Command label={`Search ${noun}`} shouldFilter={false} defaultValue={current} loop>
      <Command.Input autoFocus placeholder={`Search ${noun}`} value={search} onValueChange={setSearch} />
      <Command.List>
        <Command.Empty className="empty">Nothing matches. Try fewer words.</Command.Empty>
        {families.map((family) => (
          <Command.Group key={family ?? ''} heading={family}>
            {found
              .filter((entry) => entry.family === family)
              .map((entry) => (
                <Command.Item key={entry.id} value={entry.id} className="option" onSelect={() => onPick(entry)}>
                  <span>
                    {entry.label} {entry.id === current && <Check size={13} aria-label="(chosen)" />}
                  </span>
                  <small>{entry.summary}</small>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
