import { DUPLICATE, type Archiver } from '../archivers/archiver.ts';
import type { Points } from '../points/points.ts';
import { startArchiver } from '../standalone.ts';
import { EventLog } from './events.ts';
import { batchOf, rowsBy, type Recording } from './recording.ts';

export const UNBOUNDED = 'unbounded';

/** The non-dominated set of everything evaluated, at any generation. It is worked out only as far as it is asked for. */
export class BestKnown {
  private readonly events: EventLog;
  /** Absent where the run has an unbounded archive, whose history is this one. */
  private readonly archiver?: Archiver;

  constructor(private readonly recording: Recording) {
    const { source, setting, spec } = recording.plan;
    const own = recording.archives.find((_, i) => spec.archivers[i].id === UNBOUNDED)?.events;
    this.events = own ?? EventLog.forRows(source.evaluations);
    if (!own) this.archiver = startArchiver({ id: UNBOUNDED }, 0, { ...setting, log: this.events });
  }

  frontAt(generation: number): Points {
    this.reach(generation);
    return this.recording.objectives.gather(this.events.membersAt(generation, rowsBy(this.recording, generation)));
  }

  /** A row evaluated by `generation` that dominates the feasible `row`, if there is one. */
  dominatorOf(row: number, generation: number): number | undefined {
    this.reach(generation);
    const { events } = this;
    // A copy is dominated exactly when its original is.
    const original = events.reasonOf(row) === DUPLICATE ? events.columns.cause[row] : row;
    return events.holds(original, generation) ? undefined : events.columns.cause[original];
  }

  private reach(generation: number): void {
    const { events, archiver } = this;
    events.reserve(rowsBy(this.recording, generation));
    while (archiver && events.generation < generation) archiver.add(batchOf(this.recording, ++events.generation));
  }
}
