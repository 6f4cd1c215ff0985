/** Runs a file of any length through an archiver, holding one batch and the members' cells. */
import type { Archiver, Estimates } from '../../engine/archivers/archiver.ts';
import { archivers } from '../../engine/archivers/registry.ts';
import { resolveComponent, type ComponentSpec } from '../../engine/descriptors/descriptor.ts';
import { startArchiver } from '../../engine/standalone.ts';
import { csvChunks } from '../../formats/csv.ts';
import { forEachBatch, forEachSifted } from '../../formats/points/dataset/batches.ts';
import { describeShape, describeTally } from '../../formats/points/dataset/describe.ts';
import { statedExtent } from '../../formats/points/dataset/extent.ts';
import { checkLayout } from '../../formats/points/dataset/interpret.ts';
import { tableOf, type PointStream, type Table } from '../../formats/points/dataset/table.ts';
import { headerOf, nameOf, rowCells } from '../../formats/points/dataset/write.ts';
import { openPoints } from '../../formats/points/open.ts';
import type { ReadOptions } from '../../formats/points/options.ts';
import type { Layout } from '../../formats/points/roles/layout.ts';
import { layoutOf } from '../../formats/points/roles/overrides.ts';
import { columnNames } from '../../formats/points/roles/shape.ts';
import { withConditions } from '../../formats/points/roles/where.ts';
import { Members } from './members.ts';
import { needsOf, survey, type Needs, type Survey } from './survey.ts';
import { openInput } from '../points/input.ts';
import type { KeptRows } from '../points/output.ts';
import { say } from '../progress.ts';

export interface ArchiveJob {
  spec: ComponentSpec;
  seed: number;
  batch?: number;
  where?: string[];
}

export interface ArchiveResult {
  /** With every default filled in. */
  spec: ComponentSpec;
  estimates?: Estimates;
  certificate?: number[];
  /** The objectives' names. */
  names: string[];
  generations: number;
  kept: KeptRows;
}

const CELLS_PER_TABLE = 20_000;

async function feed(stream: PointStream, layout: Layout, job: ArchiveJob, known: Survey): Promise<ArchiveResult> {
  const { shape } = stream;
  const { name, objectives, maximize, keepTies = false } = layout;
  const isUnbounded = job.spec.id === 'unbounded';
  const log = new Members(layout.objectives.length, { keepTies, namesTies: isUnbounded });
  // The size of a batch is known only once the first has been read.
  const start = (batchSize: number): { spec: ComponentSpec; archiver: Archiver } => {
    const { extent = statedExtent(shape, layout) ?? undefined, generations } = known;
    const setting = { objectives: layout.objectives.length, extent, generations, batchSize };
    const spec = resolveComponent(archivers, job.spec, setting);
    return { spec, archiver: startArchiver(spec, job.seed, { ...setting, log }) };
  };
  let started: ReturnType<typeof start> | undefined;
  const said = shape.notes.length;
  // Any other archiver may have dropped what dominates a row, and so must see it.
  const forEach = isUnbounded ? forEachSifted : forEachBatch;
  const {
    tally,
    runs,
    unmet,
    batches: generations,
  } = await forEach(stream, layout, job.batch, (batch) => {
    started ??= start(batch.length);
    log.feed(started.archiver, batch);
  });
  say([...shape.notes.slice(said), ...describeTally(tally, runs, shape, layout), ...unmet]);

  const { spec, archiver } = started ?? start(1);
  archiver.finish?.();
  const members = log.withTies(archiver.members());
  const { rows } = members;
  const perTable = Math.ceil(CELLS_PER_TABLE / shape.columns.length);
  /** Gives `read` the kept rows as tables of many, since each has arrays for every column. Quick if asked in order. */
  function inTables<T>(read: (table: Table, row: number) => T, wanted?: Set<number>): (index: number) => T {
    let held: { start: number; table: Table } | undefined;
    return (index) => {
      const start = index - (index % perTable);
      if (held?.start !== start) {
        const some = Array.from(rows.subarray(start, start + perTable), (row) => ({
          cells: log.of(row),
          line: 0,
          set: 0,
        }));
        held = { start, table: tableOf(stream, some, wanted) };
      }
      return read(held.table, index - start);
    };
  }
  const kept: KeptRows = {
    ...members,
    maximize: objectives.map((column) => maximize.includes(column)),
    tally,
    tiesKept: keepTies,
    csv: () => csvChunks(headerOf(shape, layout), rows.length, inTables(rowCells)),
    names: () =>
      name === undefined
        ? undefined
        : Array.from(
            rows.keys(),
            inTables((table, row) => nameOf(table, layout, row), new Set([name])),
          ),
  };
  const columns = columnNames(shape, layout);
  const names = objectives.map((column) => columns[column]);
  return { spec, estimates: archiver.estimates?.(), certificate: archiver.certificate?.(), names, generations, kept };
}

const pipeWarning = ({ extent }: Needs): string =>
  `A pipe is read once, so ${extent ? 'the extent of its front' : 'its number of batches'} is not known in advance. ` +
  'Given a file, this archiver may keep other rows.';

export async function archiveStream(file: string, options: ReadOptions, job: ArchiveJob): Promise<ArchiveResult> {
  const input = await openInput(file);
  const pass = <T>(label: string, use: (stream: PointStream, layout: Layout) => Promise<T>): Promise<T> =>
    input.read(label, async (source, onProgress) => {
      const stream = await openPoints(source, options, { onProgress });
      return use(stream, withConditions(stream.shape, layoutOf(stream.shape, options), job.where));
    });

  const first = await pass('Reading', async (stream, layout): Promise<ArchiveResult | Survey> => {
    say(describeShape(stream.shape, layout, options));
    checkLayout(stream.shape, layout);
    const needs = needsOf(job.spec, layout.objectives.length);
    needs.extent &&= statedExtent(stream.shape, layout) === undefined;
    if (needs.extent || needs.generations) {
      if (input.size !== undefined) return survey(stream, layout, { batch: job.batch, extent: needs.extent });
      say([pipeWarning(needs)]);
    }
    return feed(stream, layout, job, {});
  });
  if ('kept' in first) return first;
  if (first.warning) say([first.warning]);
  return pass('Second pass', (stream, layout) => feed(stream, layout, job, first));
}
