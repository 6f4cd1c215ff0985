/** The user's own files inside the run file that replays them. */
import { InputError, within } from '../../engine/messages/errors.ts';
import { formatCount } from '../../engine/messages/text.ts';
import { decodeNumbers, encodeNumbers } from '../binary.ts';
import { throughJson } from '../json.ts';
import type { Cells } from '../points/cells/cells.ts';
import { datasetOf, type FileDataset } from '../points/dataset/dataset.ts';
import { checkPositions } from '../points/dataset/interpret.ts';
import type { PointData, Table } from '../points/dataset/table.ts';
import type { StoredData, StoredTable } from './schema.ts';

function writeTable({ rowCount, cells, lines, sets, ...shape }: Table): StoredTable {
  return {
    ...throughJson(shape),
    rowCount,
    cells: cells.map(({ numbers, decimals, texts }) => ({
      numbers: encodeNumbers(numbers),
      ...(decimals && { decimals: encodeNumbers(decimals) }),
      ...(texts && { texts }),
    })),
    lines: encodeNumbers(lines),
    ...(sets.some((set) => set !== 1) && { sets: encodeNumbers(sets) }),
  };
}

export function writeData({ table, layout, front }: PointData): StoredData {
  return { layout: throughJson(layout), table: writeTable(table), ...(front && { front: writeTable(front) }) };
}

/** The most that `toFixed` accepts. */
const MOST_DECIMALS = 100;

function readCells({ numbers, decimals, texts }: StoredTable['cells'][number], count: number): Cells {
  if (texts && texts.length !== count) throw new InputError(`must have ${formatCount(count)} entries`, ['texts']);
  const places = decimals === undefined ? undefined : decodeNumbers(Uint8Array, decimals, count, ['decimals']);
  if (places?.some((place) => place > MOST_DECIMALS))
    throw new InputError(`must be at most ${MOST_DECIMALS}`, ['decimals']);
  return { numbers: decodeNumbers(Float64Array, numbers, count, ['numbers']), decimals: places, texts };
}

function restoreTable({ rowCount, cells, lines, sets, ...shape }: StoredTable): Table {
  if (cells.length !== shape.columns.length) throw new InputError('must have one entry a column', ['cells']);
  within(['guess'], () => checkPositions(shape, shape.guess));
  return {
    ...shape,
    rowCount,
    lines: decodeNumbers(Int32Array, lines, rowCount, ['lines']),
    cells: cells.map((column, c) => within(['cells', c], () => readCells(column, rowCount))),
    sets: sets === undefined ? new Int32Array(rowCount).fill(1) : decodeNumbers(Int32Array, sets, rowCount, ['sets']),
  };
}

export function readData({ table, layout, front }: StoredData): FileDataset {
  return within(['data'], () =>
    datasetOf({
      table: within(['table'], () => restoreTable(table)),
      layout,
      front: front && within(['front'], () => restoreTable(front)),
    }),
  );
}
