import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Choice, Command } from '../../../workers/explore/protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { explain } from '../../ui/failures.ts';
import { download } from '../../ui/files.ts';
import { Modal } from '../../ui/Modal.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';

interface CommandDialogProps {
  table: Table;
  sets: { label: string; choice?: Choice }[];
  onClose(): void;
}

export function CommandDialog({ table, sets, onClose }: CommandDialogProps): ReactElement {
  const [label, setLabel] = useState(sets[0].label);
  const limits = useChoices((choices) => choices.limits);
  const choice = sets.find((set) => set.label === label)?.choice;
  const asked = choice && JSON.stringify({ limits, ...choice });
  const [result, setResult] = useState<{ asked: string; command?: Command; failure?: string }>();
  useEffect(() => {
    if (!asked) return;
    table.client
      .call((remote) => remote.command(JSON.parse(asked)))
      .then((command) => setResult({ asked, command }))
      .catch((error: unknown) => setResult({ asked, failure: explain(error) }));
  }, [table, asked]);
  const { command, failure } = result?.asked === asked && result ? result : ({} as Partial<NonNullable<typeof result>>);
  const file = command?.file;
  const field = useRef<HTMLTextAreaElement>(null);
  const actions = (
    <>
      {file && (
        <Button icon={Download} onClick={() => download(file.content, file.name)}>
          Save the file
        </Button>
      )}
      <CopyButton key={asked} label="Copy the command" text={command?.text} field={field} />
    </>
  );
  return (
    <Modal
      title="The command that gives the same rows"
      description="Run it in a POSIX shell such as bash, in the folder that holds the file. It prints the rows as CSV."
      actions={actions}
      onClose={onClose}
    >
      <div>
        <Segmented
          label="Rows"
          value={label}
          options={sets.map((set) => ({
            value: set.label,
            label: set.label.replace(' designs', ''),
            disabled: !set.choice,
          }))}
          onChange={setLabel}
        />
      </div>
      <textarea ref={field} className="command" aria-label="Command" readOnly rows={10} value={command?.text ?? ''} />
      {file && <p className="hint">These designs are not in a file yet, so save {file.name} first.</p>}
      {failure && (
        <p className="field-error" role="alert">
          {failure}
        </p>
      )}
    </Modal>
  );
}
