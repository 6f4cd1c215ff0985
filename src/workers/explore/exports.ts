/** What can be taken away: the rows, and the command that gives the same rows. */
import { csvBlob } from '../../formats/csv.ts';
import { commandLine } from '../../formats/points/command.ts';
import { tiesOf } from '../../formats/points/dataset/ties.ts';
import { nameOf, rowsToCsv } from '../../formats/points/dataset/write.ts';
import { loadDataset } from '../lab/files/data.ts';
import { inputOfRows } from '../lab/files/designs.ts';
import { PASTED } from '../lab/files/file-protocol.ts';
import { pinnedOf } from './field.ts';
import { DOMINATED, FRONT, type Choice, type Command, type Limited } from './protocol.ts';
import { standingAtLeast, type Sheet } from './sheet.ts';

/** In the order in which the command prints them. */
function indicesOf(sheet: Sheet, { limits, ...choice }: Limited & Choice): ArrayLike<number> {
  const { standings } = sheet.sift(limits);
  if (!('ids' in choice)) return standingAtLeast(standings, choice.set === 'front' ? FRONT : DOMINATED);
  const own = sheet.indicesOf(choice.ids);
  if (choice.set === 'shortlist') return own.sort((a, b) => a - b);
  const ties = sheet.dataset.layout.keepTies && tiesOf(sheet.points, own, standingAtLeast(standings, DOMINATED));
  return own.flatMap((index) => [index, ...((ties && ties.get(index)) || [])]);
}

export function csvOf(sheet: Sheet, request: Limited & Choice): Blob {
  const { table, layout } = sheet.dataset;
  const rows = Array.from(indicesOf(sheet, request), (index) => sheet.rows[index]);
  return csvBlob(rowsToCsv(table, layout, rows));
}

/** A command reads one file, so a table that is made of two, or lies inside a run file, is first written as one. */
async function readable(sheet: Sheet): Promise<Pick<Sheet, 'source' | 'dataset' | 'rows'>> {
  const { source, dataset, rows } = sheet;
  if (!source.embedded && !source.variables) return sheet;
  const input = inputOfRows('designs.csv', dataset, rows);
  return { source: input, dataset: await loadDataset(input), rows: rows.map((_, index) => index) };
}

export async function commandOf(sheet: Sheet, request: Limited & Choice): Promise<Command> {
  const { source, dataset, rows } = await readable(sheet);
  const { table } = dataset;
  // A starred design need not pass the limits, and stands for itself alone.
  const layout =
    request.set === 'shortlist'
      ? { ...dataset.layout, keepTies: undefined }
      : { ...dataset.layout, where: sheet.conditionsOf(request.limits) };
  const pinned =
    request.set === 'shortlist'
      ? sheet.indicesOf(request.ids)
      : pinnedOf(sheet, request, request.set === 'suggestion' ? request.pinned : []);
  const method =
    request.set === 'shortlist' ? { id: 'cover', k: pinned.length } : 'method' in request ? request.method : undefined;

  const names = pinned.length > 0 ? Array.from(rows, (row) => nameOf(table, layout, row)) : [];
  const isOwnName = (index: number): boolean =>
    /^[^\p{C}]+$/u.test(names[index] ?? '') && names.indexOf(names[index]) === names.lastIndexOf(names[index]);
  // Without a name column, the command takes rows by their numbers.
  const byName = pinned.every(isOwnName);
  const pins = pinned.map((index) => String(byName ? names[index] : rows[index]));

  const { content, name: given } = source.file;
  const isAtHand = source === sheet.source && !source.run?.ids && given !== PASTED;
  const name = given === PASTED ? 'pasted-rows.txt' : given;
  const call = { file: name, shape: table, syntax: source.syntax, method, pins };
  return {
    text: commandLine({ ...call, layout: byName ? layout : { ...layout, name: undefined } }),
    file: isAtHand ? undefined : { name, content },
  };
}
