/** Prints the rows that a command kept, and accounts for the others. */
import { plural } from '../../engine/messages/text.ts';
import { gather, toVectors, type RowSet } from '../../engine/points/points.ts';
import { flipPoints } from '../../engine/run/signs.ts';
import { jsonPieces } from '../../formats/json.ts';
import type { FileDataset } from '../../formats/points/dataset/dataset.ts';
import { describeShares, emptyTally, usableRows, type Share, type Tally } from '../../formats/points/dataset/tally.ts';
import { tiesOf } from '../../formats/points/dataset/ties.ts';
import { nameOf, rowsToCsv } from '../../formats/points/dataset/write.ts';
import { writeOutput } from '../output.ts';
import { say } from '../progress.ts';
import type { PointFlags } from './options.ts';

/** Rows are numbered as the file's data rows, and points are in the engine's signs. */
export interface KeptRows extends RowSet {
  maximize: readonly boolean[];
  tally: Tally;
  /** How many other rows equal a member. They are among `rows` only if `tiesKept`. */
  ties: number;
  tiesKept: boolean;
  csv(): Iterable<string>;
  /** Undefined without a name column. */
  names(): (string | undefined)[] | undefined;
}

/** `members` are positions in the dataset. Each is followed by its ties, if the layout keeps them. */
export function keptOf(dataset: FileDataset, members: ArrayLike<number>, ascending = false): KeptRows {
  const { table, layout, objectives } = dataset;
  const tally = emptyTally();
  const ties = tiesOf(objectives, members, usableRows(table, dataset, tally));
  const tiesKept = layout.keepTies ?? false;
  const indices = Array.from(members).flatMap((index) => [index, ...((tiesKept && ties.get(index)) || [])]);
  if (ascending) indices.sort((a, b) => a - b);
  const rows = Int32Array.from(indices, (index) => dataset.rows[index]);
  return {
    rows,
    points: gather(objectives, indices),
    maximize: dataset.columns.maximize,
    tally,
    ties: [...ties.values()].reduce((sum, { length }) => sum + length, 0),
    tiesKept,
    csv: () => rowsToCsv(table, layout, rows),
    names: () => (layout.name === undefined ? undefined : Array.from(rows, (row) => nameOf(table, layout, row))),
  };
}

/** Ends with the line in which every row of the file counts once. `rest` is the fate of the usable rows left over. */
export function accountFor({ rows, tally, ties, tiesKept }: KeptRows, rest: string, others: Share[] = []): string[] {
  const line = describeShares(tally, [[rows.length, 'kept'], ...others, [tiesKept ? 0 : ties, 'tied']], rest);
  if (ties === 0) return [line];
  const tie = `${plural(ties, tiesKept ? 'kept row ties' : 'row ties', tiesKept ? 'kept rows tie' : 'rows tie')}`;
  return [
    tiesKept
      ? `${tie} with another in every objective.`
      : `${tie} with a kept one in every objective; --keep-ties keeps them too.`,
    line,
  ];
}

const OTHER_FORMAT = /\.(json|jsonl|xlsx?|tsv|parquet|np[yz]|mat|gz|xz)$/i;

/** `extra` holds further keys for `--json`. */
export function printRows(
  { rows, points, maximize, csv, names }: KeptRows,
  { json, out }: PointFlags,
  extra?: object,
): Promise<void> {
  if (out && (json ? /\.csv$/i : OTHER_FORMAT).test(out)) {
    say([`Despite its name, ${out} gets ${json ? 'JSON' : 'CSV; --json gives JSON, and there is no third format'}.`]);
  }
  if (!json) return writeOutput(csv(), out);
  const objectives = toVectors(flipPoints(points, maximize));
  return writeOutput(jsonPieces({ rows: Array.from(rows), names: names(), objectives, ...extra }), out);
}
