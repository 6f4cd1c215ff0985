import { Paperclip, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SyntaxOptions } from '../../../formats/points/options.ts';
import type { DataInput, Identified, Upload } from '../../../workers/lab/files/file-protocol.ts';
import { askDesk } from '../../catalog.ts';
import { FieldInput } from '../../forms/FieldInput.tsx';
import { withValue } from '../../forms/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Tip } from '../../ui/Tip.tsx';
import { Select } from '../../ui/choices.tsx';
import { reportFailure } from '../../ui/failures.ts';
import { chooseFiles } from '../../ui/files.ts';

interface LabelledProps {
  label: string;
  /** Each value's label. The empty value is "not set". */
  choices: Record<string, string> | [string, string][];
  value: string | undefined;
  onChange(value: string | undefined): void;
}

export function Labelled({ label, choices, value, onChange }: LabelledProps): ReactElement {
  const options = (Array.isArray(choices) ? choices : Object.entries(choices)).map(([choice, text]) => ({
    value: choice,
    label: text,
  }));
  return (
    <div className="field">
      <span className="label">{label}</span>
      <Select
        label={label}
        value={value ?? ''}
        options={options}
        onChange={(chosen) => onChange(chosen || undefined)}
      />
    </div>
  );
}

const DETECTED = { '': 'As detected' };
const SEPARATORS = {
  ...DETECTED,
  comma: 'Comma',
  semicolon: 'Semicolon',
  tab: 'Tab',
  space: 'Spaces',
  bar: 'Vertical bar',
};
const ENCODINGS = {
  ...DETECTED,
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Windows-1252',
  shift_jis: 'Shift JIS',
  gbk: 'GBK',
};
const SKIP = {
  name: 'skip',
  kind: 'integer',
  label: 'Skip lines',
  help: 'How many lines at the top to ignore.',
  unset: 'as detected',
} as const;

/** How the bytes become cells. */
export function SyntaxFields({
  syntax,
  onChange,
}: {
  syntax: SyntaxOptions;
  onChange(syntax: SyntaxOptions): void;
}): ReactElement {
  const setting =
    (name: keyof SyntaxOptions) =>
    (value: unknown): void =>
      onChange(withValue(syntax, name, value));
  return (
    <div className="fields wide">
      <Labelled label="Separator" choices={SEPARATORS} value={syntax.separator} onChange={setting('separator')} />
      <Labelled
        label="Decimal mark"
        choices={{ ...DETECTED, point: 'Point (1.5)', comma: 'Comma (1,5)' }}
        value={syntax.decimal}
        onChange={setting('decimal')}
      />
      <Labelled
        label="Header"
        choices={{ ...DETECTED, true: 'The first row', false: 'None' }}
        value={syntax.header?.toString()}
        onChange={(value) => setting('header')(value && value === 'true')}
      />
      <FieldInput field={SKIP} value={syntax.skip} issues={[]} onChange={setting('skip')} />
      <Labelled label="Encoding" choices={ENCODINGS} value={syntax.encoding} onChange={setting('encoding')} />
    </div>
  );
}

const COMPANIONS = {
  front: [
    'True front',
    'A file of the true front, with the same objectives. Without one, the non-dominated rows stand in.',
  ],
  variables: ['Variables', "A file with each row's variables, in the same order, such as jMetal's VAR."],
};

interface CompanionProps {
  kind: keyof typeof COMPANIONS;
  input: DataInput;
  onChange(upload: Upload | undefined): void;
}

/** A second file. */
export function Companion({ kind, input, onChange }: CompanionProps): ReactElement {
  const [label, help] = COMPANIONS[kind];
  const upload = input[kind];
  const take = async ([file]: File[]): Promise<void> => {
    try {
      const found = await askDesk<Identified>((lab) => lab.identify(file, file.name));
      if (found.kind !== 'points') throw new Error(`it is a ${found.kind} file, not a list of points.`);
      onChange(found.upload);
    } catch (error) {
      reportFailure(`${file.name} could not be opened`, error);
    }
  };
  return (
    <div className="field">
      <Tip text={help}>
        <span className="label">{label} (optional)</span>
      </Tip>
      <div className="field-row">
        <Button
          className="chooser"
          aria-label={`${label} file: ${upload?.name ?? 'none'}`}
          aria-description={help}
          onClick={() => chooseFiles((files) => void take(files))}
        >
          <span>{upload?.name ?? 'Choose a file…'}</span>
          <Paperclip size={14} aria-hidden />
        </Button>
        {upload && <IconButton icon={X} label={`Remove ${upload.name}`} onClick={() => onChange(undefined)} />}
      </div>
    </div>
  );
}
