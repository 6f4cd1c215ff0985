import { useState, type ReactElement } from 'react';
import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { Layout } from '../../../formats/points/roles/layout.ts';
import type { DataInput, DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { restartDesk, useCatalog } from '../../catalog.ts';
import { FieldInput } from '../../forms/FieldInput.tsx';
import { Folded } from '../../forms/Folded.tsx';
import { withValue } from '../../forms/values.ts';
import { Button } from '../../ui/Button.tsx';
import { Modal } from '../../ui/Modal.tsx';
import { formatBytes } from '../../ui/units.ts';
import { useDataDialog } from '../state/opening.ts';
import { changeProblem, editProblem } from '../state/problem.ts';
import { useSetup } from '../state/setup.ts';
import { Account, RowSwitches } from './Account.tsx';
import { ColumnGrid } from './ColumnGrid.tsx';
import { Guidance } from './Guidance.tsx';
import { Companion, Labelled, SyntaxFields } from './ReadingOptions.tsx';
import { recallChoice, rememberChoice } from './remembered.ts';
import { useReport } from './useReport.ts';
import './preview.css';

const FEASIBLE = {
  '': 'As the file says, else at most 0',
  nonpositive: 'At most 0',
  nonnegative: 'At least 0',
  zero: 'Exactly 0',
};

/** With the engine's batches of 100, a short file would be over in a few generations. */
function batchFor({ counts, hasGenerations }: DataReport): number | undefined {
  const rows = counts?.rows ?? Infinity;
  return hasGenerations || rows >= 2000 ? undefined : rows > 500 ? 20 : rows > 100 ? 5 : 1;
}

const PARTS = { sheet: 'Sheet', study: 'Study', matrix: 'Objectives' };

/** Shows what was detected in a point file, and lets the user change every guess. */
export default function DataDialog({ initial }: { initial: DataInput }): ReactElement {
  const { replay } = useCatalog();
  const [input, setInput] = useState(initial);
  const [problem, setProblem] = useState<ComponentSpec>(() => {
    const { draft, data } = useSetup.getState();
    return data?.file.id === initial.file.id ? draft.problem : { id: 'data', name: initial.file.name };
  });
  const { report, failure, busy, fraction } = useReport(input);
  const layout = input.layout ?? report?.layout;
  const change = (changes: Partial<DataInput>): void => setInput({ ...input, ...changes });
  // A file that is already in use keeps the roles that it has.
  const [memory, setMemory] = useState<'unasked' | 'applied' | 'none'>(() =>
    initial.layout || useSetup.getState().data === initial ? 'none' : 'unasked',
  );
  const layoutChange = (changed: Layout | undefined): Partial<DataInput> => {
    // A layout goes with one sheet, and without a name that is the first.
    const { kind, names = [], chosen } = report?.parts ?? {};
    return {
      layout: changed,
      syntax: kind === 'sheet' && chosen !== names[0] ? { ...input.syntax, sheet: chosen } : input.syntax,
    };
  };
  if (memory === 'unasked' && report && !busy) {
    const recalled = recallChoice(report);
    setMemory(recalled ? 'applied' : 'none');
    if (recalled) change(layoutChange(recalled));
  }
  const setLayout = (changed: Layout | undefined): void => {
    setMemory('none');
    change(layoutChange(changed));
  };
  const reread = (changes: Partial<DataInput>): void => {
    setMemory('unasked');
    change({ ...changes, layout: undefined });
  };
  // A sheet that cannot be read must not take away the way back.
  const [parts, setParts] = useState<DataReport['parts']>();
  if (report && report.parts !== parts) setParts(report.parts);
  const editLayout =
    (name: keyof Layout) =>
    (value: unknown): void =>
      setLayout(layout && withValue(layout, name, value));

  const close = (): void => {
    // Ending the worker is the one way to stop a long read at once.
    if (busy) restartDesk();
    useDataDialog.setState({ input: undefined });
  };
  const suggested = report && batchFor(report);
  const batchSize = problem.batchSize ?? suggested;
  const batchIsWrong = batchSize !== undefined && !(Number.isInteger(batchSize) && Number(batchSize) >= 1);
  const accept = (): void => {
    const accepted = withValue(problem, 'batchSize', batchSize);
    if (report && layout) rememberChoice(report, layout);
    // With the same columns, the goal still means what it did.
    if (input === useSetup.getState().data) editProblem(accepted);
    else changeProblem(accepted, input);
    close();
  };
  const actions = (
    <>
      {report && <Account report={report} />}
      {busy && <progress aria-label="Reading the file" value={report ? undefined : fraction} />}
      <Button onClick={close}>Cancel</Button>
      <Button tone="primary" disabled={busy || !report || report.error !== undefined || batchIsWrong} onClick={accept}>
        Use this file
      </Button>
    </>
  );
  const description = `${formatBytes(input.file.content.size)}. The file stays on your machine.`;
  return (
    <Modal wide title={String(problem.name)} description={description} actions={actions} onClose={close}>
      {parts && parts.names.length > 1 && !input.embedded && (
        <div className="part-choice">
          <Labelled
            label={PARTS[parts.kind]}
            choices={parts.names.map((name): [string, string] => [name, name])}
            value={input.syntax[parts.kind] ?? parts.chosen}
            onChange={(name) => reread({ syntax: { ...input.syntax, [parts.kind]: name } })}
          />
        </div>
      )}
      {!report && !failure && <p className="empty">Reading the file…</p>}
      {failure && (
        <p className="field-error" role="alert">
          {failure}
        </p>
      )}
      {report && layout && (
        <>
          <Guidance
            report={report}
            layout={layout}
            origin={memory === 'applied' ? 'memory' : input.layout ? 'user' : 'reader'}
            onChange={setLayout}
          />
          <ColumnGrid report={report} layout={layout} onChange={setLayout} />
          <RowSwitches report={report} layout={layout} onChange={setLayout} />
          <p className="hint">{report.sentences.join(' ')}</p>
        </>
      )}
      <div className="fields wide">
        {report &&
          replay.map((field) => (
            <FieldInput
              key={field.name}
              field={field}
              value={problem[field.name]}
              resolved={
                field.name === 'batchSize' && (!report.hasGenerations || problem.shuffle)
                  ? (suggested ?? 100)
                  : undefined
              }
              issues={
                field.name === 'batchSize' && batchIsWrong
                  ? [{ path: [], message: 'must be a whole number of at least 1' }]
                  : []
              }
              onChange={(value) => setProblem(withValue(problem, field.name, value))}
            />
          ))}
        {report && report.runs.length > 1 && (
          <Labelled
            label="Which run"
            choices={[['', 'All, merged'], ...report.runs.map((run): [string, string] => [run, run])]}
            value={layout?.run}
            onChange={editLayout('run')}
          />
        )}
        {report && layout && layout.constraints.some((column) => !report.flags.includes(column)) && (
          <Labelled
            label="A constraint is met"
            choices={FEASIBLE}
            value={layout.feasible}
            onChange={editLayout('feasible')}
          />
        )}
        {(report || input.front) && <Companion kind="front" input={input} onChange={(front) => change({ front })} />}
        {(report || input.variables) && (
          <Companion kind="variables" input={input} onChange={(variables) => reread({ variables })} />
        )}
      </div>
      {!input.embedded && (
        <Folded label="How the file is read" needed={failure !== undefined}>
          <SyntaxFields syntax={input.syntax} onChange={(syntax) => reread({ syntax })} />
        </Folded>
      )}
    </Modal>
  );
}
