/** Follows an archiver's log to keep the cells of its members, and to find the rows that tie with them. */
import type { ArchiveLog } from '../engine/archivers/archiver.ts';
import type { FileBatch } from '../formats/points/dataset/batches.ts';
import { PointIndex } from '../formats/points/dataset/ties.ts';

interface HeldRow {
  row: number;
  point: number[];
  /** As JSON, which is compact and lets go of the block that the cells were cut from. */
  cells: string;
}

interface Member extends HeldRow {
  ties: number;
  /** Those rows themselves, if they are to be kept. */
  twins?: HeldRow[];
}

export class Members implements ArchiveLog {
  private readonly members = new Map<number, Member>();
  private readonly index: PointIndex<Member>;
  private readonly keepTies: boolean;
  private gone = new Set<number>();

  constructor(objectives: number, keepTies: boolean) {
    this.index = new PointIndex(objectives);
    this.keepTies = keepTies;
  }

  enter(row: number): void {
    this.gone.delete(row);
  }
  leave(row: number): void {
    const member = this.members.get(row);
    if (!member) return void this.gone.add(row);
    this.members.delete(row);
    this.index.delete(member);
  }
  refuse(row: number): void {
    this.leave(row);
  }

  /** Call it after the archiver has taken `batch`. */
  keep({ rows, points: { data, dimension }, sources }: FileBatch): void {
    const cellsAt = (i: number): string => JSON.stringify(sources[i].cells);
    rows.forEach((row, i) => {
      if (this.gone.has(row)) return;
      const point = new Array<number>(dimension);
      for (let m = 0; m < dimension; m++) point[m] = data[i * dimension + m];
      const member = { row, point, cells: cellsAt(i), ties: 0 };
      this.members.set(row, member);
      this.index.add(member);
    });
    rows.forEach((row, i) => {
      const member = this.index.find(data, i * dimension);
      if (!member || !this.gone.has(row)) return;
      member.ties++;
      if (this.keepTies) (member.twins ??= []).push({ row, point: member.point, cells: cellsAt(i) });
    });
    this.gone = new Set();
  }

  /** The archiver's last members and the ties that are kept, in ascending rows, and the number of all their ties. */
  held(rows: Int32Array): { held: HeldRow[]; ties: number } {
    const members = Array.from(rows, (row) => {
      const member = this.members.get(row);
      if (!member) throw new Error(`the archiver holds row ${row}, which it had refused`);
      return member;
    });
    return {
      held: members.flatMap((member) => [member, ...(member.twins ?? [])]).sort((a, b) => a.row - b.row),
      ties: members.reduce((sum, { ties }) => sum + ties, 0),
    };
  }
}
