/** The bulk of a full history: every evaluation, every population and every archive's events. */
import { InputError } from '../../engine/messages/errors.ts';
import { EventLog } from '../../engine/run/events.ts';
import type { Plan } from '../../engine/run/plan.ts';
import { Series, type Recording } from '../../engine/run/recording.ts';
import { RowStore } from '../../engine/run/row-store.ts';
import { flipPoints } from '../../engine/run/signs.ts';
import { decodeNumbers, encodeNumbers } from '../binary.ts';
import type { StoredTimeline } from './schema.ts';

export function writeTimeline({
  plan,
  objectives,
  variables,
  violation,
  populations,
  archives,
}: Recording): StoredTimeline {
  const populationSizes = populations.values.map((rows) => rows.length);
  const populationRows = new Int32Array(populationSizes.reduce((sum, size) => sum + size, 0));
  let end = 0;
  for (const rows of populations.values) {
    populationRows.set(rows, end);
    end += rows.length;
  }
  return {
    objectives: encodeNumbers(flipPoints(objectives.all(), plan.subject.columns.maximize).data),
    variables: encodeNumbers(variables.all().data),
    violation: encodeNumbers(violation.all().data),
    populationSizes,
    populationRows: encodeNumbers(populationRows),
    archives: archives.flatMap(({ events }) => {
      if (!events) return [];
      const encode = (name: 'entered' | 'left' | 'reason' | 'cause'): string =>
        encodeNumbers(events.columns[name].subarray(0, objectives.size));
      const reasons = [...events.columns.reasons];
      return {
        entered: encode('entered'),
        left: encode('left'),
        reason: encode('reason'),
        cause: encode('cause'),
        reasons,
      };
    }),
  };
}

export type Rows = Pick<Recording, 'objectives' | 'variables' | 'violation' | 'populations'> & { events: EventLog[] };

export function readTimeline(stored: StoredTimeline, { subject }: Plan, count: number): Rows {
  const path = ['history', 'timeline'];
  const { columns } = subject;
  const store = (name: 'objectives' | 'variables' | 'violation', dimension: number, flip: boolean[] = []): RowStore => {
    const data = decodeNumbers(Float64Array, stored[name], count * dimension, [...path, name]);
    return RowStore.holding(flipPoints({ data, dimension }, flip), count);
  };
  const checkRows = (rows: Int32Array, least: number, at: (string | number)[]): Int32Array => {
    if (rows.every((row) => row >= least && row < count)) return rows;
    throw new InputError('names a row that the run does not have', at);
  };

  const total = stored.populationSizes.reduce((sum, size) => sum + size, 0);
  const rowsPath = [...path, 'populationRows'];
  const populationRows = checkRows(decodeNumbers(Int32Array, stored.populationRows, total, rowsPath), 0, rowsPath);
  let end = 0;
  const populations = stored.populationSizes.map((size) => populationRows.slice(end, (end += size)));

  return {
    objectives: store('objectives', columns.objectives.length, columns.maximize),
    variables: store('variables', columns.variables.length),
    violation: store('violation', 1),
    populations: new Series(true, populations),
    events: stored.archives.map((archive, i) => {
      const at = [...path, 'archives', i];
      const column = (name: 'entered' | 'left' | 'cause'): Int32Array =>
        decodeNumbers(Int32Array, archive[name], count, [...at, name]);
      return new EventLog({
        entered: column('entered'),
        left: column('left'),
        cause: checkRows(column('cause'), -1, [...at, 'cause']),
        reason: decodeNumbers(Uint8Array, archive.reason, count, [...at, 'reason']),
        reasons: archive.reasons,
      });
    }),
  };
}
