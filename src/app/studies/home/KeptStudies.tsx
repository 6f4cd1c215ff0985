import { Trash2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { formatCount, plural } from '../../../engine/messages/text.ts';
import type { KeptStudy } from '../../storage/database.ts';
import { Durability } from '../../storage/Durability.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { formatDate } from '../../ui/units.ts';
import { describeGrid } from '../describe.ts';
import { addressOf } from '../state/address.ts';
import { deleteStudy } from '../state/deleting.ts';
import { useRunning } from '../state/running.ts';
import { listStudies, useShelf } from '../state/shelf.ts';
import type { Study } from '../state/study.ts';
import { useElsewhere } from '../tabs/claims.ts';

function Row({ record, ended, unstored }: { record: KeptStudy; ended: number; unstored?: string }): ReactElement {
  const { id, spec, runs, keptAt } = record;
  const running = useRunning(({ study }) => study?.record.id === id);
  const elsewhere = useElsewhere((ids) => ids.includes(id));
  const stage = running ? 'Running' : elsewhere ? 'Running in another tab' : ended < runs && 'Stopped';
  return (
    <li>
      <span className="clipped" title={spec.name}>
        <a href={addressOf(id)}>{spec.name}</a> <span className="hint">{describeGrid(spec)}</span>{' '}
        {unstored && <span className="field-error">in this tab only</span>}
      </span>
      <span className="count">
        {(running || elsewhere) && <progress aria-label={`Progress of ${spec.name}`} max={runs} value={ended} />}
        {stage && `${stage}, ${formatCount(ended)} of `}
        {plural(runs, 'run')}
      </span>
      <time className="count">{formatDate(keptAt)}</time>
      <IconButton icon={Trash2} label={`Delete ${spec.name}`} onClick={() => void deleteStudy(record)} />
    </li>
  );
}

function OpenRow({ study }: { study: Study }): ReactElement {
  return <Row record={study.record} {...useStore(study.state)} />;
}

export function KeptStudies(): ReactElement {
  const { listed, failure, open } = useShelf();
  useEffect(() => void listStudies(), [open]);
  const closed = listed?.filter(({ id }) => !open.some(({ record }) => record.id === id)) ?? [];
  const rows = [
    ...open.map((study) => ({ ...study.record, row: <OpenRow key={study.record.id} study={study} /> })),
    ...closed.map((record) => ({ ...record, row: <Row key={record.id} record={record} ended={record.ended} /> })),
  ].sort((a, b) => b.keptAt - a.keptAt);
  return (
    <>
      {failure && (
        <p className="caution" role="alert">
          Studies last only until this tab is closed, because {failure}. Export the ones that you want to keep.
        </p>
      )}
      {rows.length > 0 ? (
        <ul className="kept-studies">{rows.map(({ row }) => row)}</ul>
      ) : (
        <p className="empty">
          {listed ? 'None yet. Run a preset below, set up your own, or import one from the command line.' : 'Loading…'}
        </p>
      )}
      {rows.length > 0 && !failure && (
        <p className="hint durability">
          <Durability />
        </p>
      )}
    </>
  );
}
