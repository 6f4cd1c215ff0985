/** Follows an archiver's log to keep the cells of its members, and to find the rows that tie with them. */
import { DUPLICATE, type ArchiveLog, type Archiver, type Reason } from '../../engine/archivers/archiver.ts';
import { countBelow } from '../../engine/points/order.ts';
import { gather, type RowSet } from '../../engine/points/points.ts';
import type { FileBatch } from '../../formats/points/dataset/batches.ts';
import { PointIndex } from '../../formats/points/dataset/ties.ts';

interface Ties {
  count: number;
  /** Those rows with their cells, if they are to be kept. */
  rows: [row: number, cells: string][];
}

interface Located {
  row: number;
  point: Float64Array;
}

/** Fates of a row in its batch. Any other fate is the row that the log says it equals. */
const [STAYS, GONE] = [-1, -2];
const NO_ROWS = new Int32Array();

export class Members implements ArchiveLog {
  readonly inAnyOrder = true;
  /** As JSON, which is compact and lets go of the block that the cells were cut from. */
  private readonly cells = new Map<number, string>();
  private readonly ties = new Map<number, Ties>();
  private readonly keepTies: boolean;
  private readonly index?: PointIndex<Located>;
  private readonly located = new Map<number, Located>();
  /** Some archivers take a row in first and drop it as a duplicate later. */
  private readonly departed: (Located & { cells: string; ties?: Ties })[] = [];
  /** The batch that is being fed, the fate of each of its rows, and the position of the last that was logged. */
  private rows: Int32Array = NO_ROWS;
  private fates = new Int32Array();
  private last = 0;

  /** Only a log that `namesTies` says of each which row it equals. That spares a large archive an index of its points. */
  constructor(objectives: number, { keepTies, namesTies }: { keepTies: boolean; namesTies: boolean }) {
    this.keepTies = keepTies;
    if (!namesTies) this.index = new PointIndex(objectives);
  }

  enter(row: number): void {
    this.decide(row, STAYS);
  }
  leave(row: number, reason: Reason, cause?: number): void {
    if (this.decide(row, reason === DUPLICATE ? (cause ?? GONE) : GONE)) return;
    const cells = this.cells.get(row);
    if (cells === undefined) return;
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

  /** False if the row is not of this batch. Most archivers log the rows in turn, which needs no search. */
  private decide(row: number, fate: number): boolean {
    const { rows } = this;
    if (rows.length === 0 || row < rows[0]) return false;
    this.last = rows[this.last + 1] === row ? this.last + 1 : countBelow(rows, row);
    this.fates[this.last] = fate;
    return true;
  }

  /** Gives the batch to the archiver whose log this is. */
  feed(archiver: Archiver, { rows, points, cellsAt }: FileBatch): void {
    const { data, dimension } = points;
    if (this.fates.length < rows.length) this.fates = new Int32Array(rows.length);
    const { index, fates } = this;
    fates.fill(STAYS, 0, rows.length);
    this.rows = rows;
    this.last = -1;
    archiver.add({ rows, points });
    this.rows = NO_ROWS;

    for (let i = 0; i < rows.length; i++) {
      if (fates[i] !== STAYS) continue;
      this.cells.set(rows[i], JSON.stringify(cellsAt(i)));
      if (!index) continue;
      const located = { row: rows[i], point: data.slice(i * dimension, (i + 1) * dimension) };
      this.located.set(rows[i], located);
      index.add(located);
    }
    for (let i = 0; i < rows.length; i++) {
      if (fates[i] === STAYS) continue;
      const member = index ? (index.find(data, i * dimension)?.row ?? GONE) : fates[i];
      if (member === GONE || !this.cells.has(member)) continue;
      this.tie(member, 1, this.keepTies ? [[rows[i], JSON.stringify(cellsAt(i))]] : []);
    }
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
