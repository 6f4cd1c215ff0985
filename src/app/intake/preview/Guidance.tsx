import type { ReactElement } from 'react';
import { listOf } from '../../../engine/messages/text.ts';
import type { Layout } from '../../../formats/points/roles/layout.ts';
import type { DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { withUse } from './uses.ts';

const NAMED_SUGGESTIONS = 4;

interface GuidanceProps {
  report: DataReport;
  layout: Layout;
  /** Whose the roles are: the reader's, the user's of an earlier file, or the user's of this one. */
  origin: 'reader' | 'memory' | 'user';
  /** Undefined returns to the reader's. */
  onChange(layout: Layout | undefined): void;
}

function headline({ guessed, directed }: DataReport, origin: GuidanceProps['origin']): [string, string] {
  if (origin === 'memory') return ['These are the roles that you chose for this header before.', ''];
  if (origin === 'user')
    return ['Your choice.', 'Press Min or Max to make a column an objective, and again to undo that.'];
  if (guessed)
    return ['The objectives are only a guess.', 'Press Min or Max on those that you want, and again to drop one.'];
  return directed
    ? ['The file states its objectives and their directions.', '']
    : ['The file names its objectives, but not their directions.', 'Press Max on those that you maximise.'];
}

/** Says how far the roles can be trusted, and suggests directions without applying them. */
export function Guidance({ report, layout, origin, onChange }: GuidanceProps): ReactElement {
  const [lead, advice] = headline(report, origin);
  const { objectives, maximize } = layout;
  const doubted = report.higherIsBetter.filter((column) => objectives.includes(column) && !maximize.includes(column));
  const names = doubted.map((column) => report.columns[column].name);
  const shown = names.length > NAMED_SUGGESTIONS ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return (
    <div
      className="guidance"
      data-suggests={report.higherIsBetter.length > 0 || undefined}
      data-guess={(origin === 'reader' && report.guessed) || undefined}
    >
      <p>
        <span>
          <b>{lead}</b> {advice}
        </span>
        {objectives.length > 2 && report.guessed && (
          <Button tone="link" onClick={() => onChange(withUse(layout, objectives, 'carried'))}>
            Clear objectives
          </Button>
        )}
        {origin !== 'reader' && (
          <Button tone="link" onClick={() => onChange(undefined)}>
            Reset
          </Button>
        )}
      </p>
      {doubted.length > 0 && (
        <p>
          <span>
            Is more better for {listOf(shown, 'and')}? {doubted.length > 1 ? 'They are' : 'It is'} minimised now.
          </span>
          <Button tone="link" onClick={() => onChange(withUse(layout, doubted, 'maximize'))}>
            Maximise {doubted.length > 1 ? 'them' : 'it'}
          </Button>
        </p>
      )}
    </div>
  );
}
