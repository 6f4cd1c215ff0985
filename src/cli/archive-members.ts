/** Follows an archiver's log to keep the cells of its members, and to find the rows that tie with them. */
import { DUPLICATE, type ArchiveLog, type Reason } from '../engine/archivers/archiver.ts';
import { gather, type RowSet } from '../engine/points/points.ts';
import type { FileBatch } from '../formats/points/dataset/batches.ts';
import { PointIndex } from '../formats/points/dataset/ties.ts';

interface Ties {
  count: number;
  /** Those rows with their cells, if they are to be kept. */
  rows: [row: number, cells: string][];
}

interface Located {
  row: number;
  point: Float64Array;
}

export class Members implements ArchiveLog {
  /** As JSON, which is compact and lets go of the block that the cells were cut from. */
  private readonly cells = new Map<number, string>();
  private readonly ties = new Map<number, Ties>();
  private readonly keepTies: boolean;
  private readonly index?: PointIndex<Located>;
  private readonly located = new Map<number, Located>();
  /** Some archivers take a row in first and drop it as a duplicate later. */
  private readonly departed: (Located & { cells: string; ties?: Ties })[] = [];
  /** The rows of this batch that are no members, each with the row that the log says it equals. */
  private gone = new Map<number, number | undefined>();

  /** Only a log that `namesTies` says of each which row it equals. That spares a large archive an index of its points. */
  constructor(objectives: number, { keepTies, namesTies }: { keepTies: boolean; namesTies: boolean }) {
    this.keepTies = keepTies;
    if (!namesTies) this.index = new PointIndex(objectives);
  }

  enter(row: number): void {
    this.gone.delete(row);
  }
  leave(row: number, reason: Reason, cause?: number): void {
    const cells = this.cells.get(row);
    if (cells === undefined) return void this.gone.set(row, reason === DUPLICATE ? cause : undefined);
    const located = this.located.get(row);
    if (located) {
      this.index?.delete(located);
      this.departed.push({ ...located, cells, ties: this.ties.get(row) });
    }
    for (const map of [this.cells, this.ties, this.located]) map.delete(row);
  }
  refuse(row: number, reason: Reason, cause?: number): void {
    this.leave(row, reason, cause);
  }

  /** Call it after the archiver has taken `batch`. */
  keep({ rows, points: { data, dimension }, sources }: FileBatch): void {
    const { index, gone } = this;
    rows.forEach((row, i) => {
      if (gone.has(row)) return;
      this.cells.set(row, JSON.stringify(sources[i].cells));
      if (!index) return;
      const located = { row, point: data.slice(i * dimension, (i + 1) * dimension) };
      this.located.set(row, located);
      index.add(located);
    });
    rows.forEach((row, i) => {
      const member = index ? index.find(data, i * dimension)?.row : gone.get(row);
      if (member === undefined || !gone.has(row) || !this.cells.has(member)) return;
      this.tie(member, 1, this.keepTies ? [[row, JSON.stringify(sources[i].cells)]] : []);
    });
    this.gone = new Map();
    this.settleDeparted();
  }

  private tie(member: number, count: number, rows: Ties['rows']): void {
    const ties = this.ties.get(member) ?? { count: 0, rows: [] };
    this.ties.set(member, ties);
    ties.count += count;
    if (this.keepTies) for (const row of rows) ties.rows.push(row);
  }

  private settleDeparted(): void {
    for (const { row, point, cells, ties } of this.departed.splice(0)) {
      const member = this.index?.find(point, 0)?.row;
      if (member !== undefined) this.tie(member, 1 + (ties?.count ?? 0), [[row, cells], ...(ties?.rows ?? [])]);
    }
  }

  of(row: number): string[] {
    const cells = this.cells.get(row);
    if (cells === undefined) throw new Error(`the archiver holds row ${row}, which it had refused`);
    return JSON.parse(cells) as string[];
  }

  /** The archiver's last members with the ties that are kept, in ascending rows, and how many ties there are. */
  withTies(members: RowSet): RowSet & { ties: number } {
    this.settleDeparted();
    const ties = members.rows.reduce((sum, row) => sum + (this.ties.get(row)?.count ?? 0), 0);
    if (!this.keepTies || ties === 0) return { ...members, ties };
    for (const { rows } of this.ties.values()) for (const [row, cells] of rows) this.cells.set(row, cells);
    const all = [...members.rows]
      .flatMap((member, index) =>
        [member, ...(this.ties.get(member)?.rows ?? []).map(([row]) => row)].map((row) => ({ row, index })),
      )
      .sort((a, b) => a.row - b.row);
    const points = gather(
      members.points,
      all.map(({ index }) => index),
    );
    return { rows: Int32Array.from(all, ({ row }) => row), points, ties };
  }
}
