import { Columns3 } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Column } from '../../../workers/explore/protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';

interface ColumnPickerProps {
  label: string;
  /** On the button, which otherwise has only its icon. */
  text?: string;
  columns: Column[];
  /** At least two, and at most `most`. One that is added goes last. */
  chosen: number[];
  most: number;
  onChange(chosen: number[]): void;
}

function Choices({ columns, chosen, most, onChange }: ColumnPickerProps): ReactElement[] {
  return columns.map(({ name }, at) => {
    const isChosen = chosen.includes(at);
    return (
      <fieldset key={at} disabled={isChosen ? chosen.length <= 2 : chosen.length >= most}>
        <Checkbox
          checked={isChosen}
          onChange={(on) => onChange(on ? [...chosen, at] : chosen.filter((own) => own !== at))}
        >
          {name}
        </Checkbox>
      </fieldset>
    );
  });
}

export function ColumnPicker(props: ColumnPickerProps): ReactElement {
  const { label, text, most } = props;
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button
          tone={text ? 'plain' : 'quiet'}
          className={text ? '' : 'icon-only'}
          icon={Columns3}
          aria-label={label}
          title={label}
        >
          {text}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup column-picker" aria-label={label} sideOffset={6} collisionPadding={8}>
          <p className="hint">Choose from 2 to {most}.</p>
          <Choices {...props} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
