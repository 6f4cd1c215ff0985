/** Opens the files that a command is given. */
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../engine/messages/errors.ts';
import { plural } from '../../engine/messages/text.ts';
import { countOf } from '../../engine/points/points.ts';
import { LONG_BLOCK_BYTES } from '../../formats/points/bytes/chunks.ts';
import type { Source } from '../../formats/points/bytes/container.ts';
import { datasetOf, type FileDataset } from '../../formats/points/dataset/dataset.ts';
import { describeTable } from '../../formats/points/dataset/describe.ts';
import { pairFront, pairVariables } from '../../formats/points/dataset/pair.ts';
import type { PointData, Table } from '../../formats/points/dataset/table.ts';
import { checkFileSize } from '../../formats/points/limits.ts';
import type { ReadOptions } from '../../formats/points/options.ts';
import { readTable } from '../../formats/points/read.ts';
import { layoutOf } from '../../formats/points/roles/overrides.ts';
import { withConditions } from '../../formats/points/roles/where.ts';
import { endProgress, say, startProgress } from '../progress.ts';
import { explainSystemError } from '../system-errors.ts';

interface Input {
  /** Only a real file has a size, and only a real file can be read twice. */
  size?: number;
  read<T>(label: string, consume: (source: Source, onProgress: (bytes: number) => void) => Promise<T>): Promise<T>;
}

/** Timers and signals get their turn after this many bytes. */
const TURN_BYTES = 8 * LONG_BLOCK_BYTES;

/** The first `size` bytes. A stream would hand each block over from another thread, which costs more than reading it. */
async function* blocksOf(file: string, size: number): AsyncGenerator<Uint8Array> {
  const descriptor = openSync(file, 'r');
  try {
    for (let at = 0; at < size;) {
      const { buffer } = Buffer.allocUnsafeSlow(Math.min(LONG_BLOCK_BYTES, size - at));
      const length = readSync(descriptor, new Uint8Array(buffer));
      if (length === 0) return;
      yield new Uint8Array(buffer, 0, length);
      if ((at += length) % TURN_BYTES < length) await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}

const unpackers: Source['unpackers'] = { gzip: async () => (await import('./gunzip.ts')).gunzip };

/** `-` is standard input. */
export async function openInput(file: string): Promise<Input> {
  const explain = (error: unknown): never => {
    throw explainSystemError(error, `Cannot read ${file}`);
  };
  const status = file === '-' ? undefined : await stat(file).catch(explain);
  if (status?.isDirectory()) throw new InputError(`Cannot read ${file}: it is a folder.`);
  const size = status?.isFile() ? status.size : undefined;
  return {
    size,
    async read(label, consume) {
      // A log may still be growing, and both passes must see the same rows.
      const source = file === '-' ? process.stdin : size ? blocksOf(file, size) : createReadStream(file);
      try {
        return await consume(Object.assign(source, { unpackers }), startProgress(label, size)).catch(explain);
      } finally {
        endProgress();
        if ('destroy' in source) source.destroy();
        else await source.return(undefined);
      }
    },
  };
}

export async function loadTable(file: string, options: ReadOptions): Promise<Table> {
  const input = await openInput(file);
  checkFileSize(input.size ?? 0);
  return input.read('Reading', (source, onProgress) => readTable(source, options, onProgress));
}

/** Reads a file that accompanies `first`, and names it in errors. Its syntax is detected afresh. */
async function withSecondFile<T>(
  file: string,
  first: { file: string; options: ReadOptions },
  use: (table: Table) => T,
): Promise<T> {
  if (file === '-' && first.file === '-') throw new InputError('Only one of the files can be standard input.');
  const { decimal } = first.options;
  try {
    // The first file's decimal mark only settles a doubt: the second may come from another program.
    const table = await loadTable(file, {}).catch((error: unknown) => {
      if (decimal && (error as Error).message.includes('"decimal"') && file !== '-')
        return loadTable(file, { decimal });
      throw error;
    });
    return use(table);
  } catch (error) {
    throw error instanceof InputError && !error.message.includes(file)
      ? new InputError(`${file}: ${error.message}`)
      : error;
  }
}

/** The files that may accompany a file of points. */
export interface SecondFiles {
  variablesFile?: string;
  front?: string;
}

function withFront(dataset: FileDataset, front: Table): FileDataset {
  const trueFront = pairFront(dataset, dataset.columns, front);
  const left = front.rowCount - countOf(trueFront);
  const without = left > 0 ? `, leaving out ${plural(left, 'incomplete or infeasible row')}` : '';
  say([`The front has ${plural(countOf(trueFront), 'point')}${without}.`]);
  return { ...dataset, front, trueFront };
}

type Reword = (sentence: string) => string;

/** Says what was detected, also where that ends in an error. */
function describedDataset(data: PointData, options: ReadOptions, reword?: Reword): FileDataset {
  let dataset: FileDataset | undefined;
  try {
    return (dataset = datasetOf(data));
  } finally {
    say(describeTable(data.table, data.layout, dataset, options).map((sentence) => reword?.(sentence) ?? sentence));
  }
}

/** Reads a file whole. `takesRun` lets it be a run file, for a command to which the order of the rows means nothing. */
export async function loadPoints(
  file: string,
  options: ReadOptions,
  {
    variablesFile,
    front,
    where,
    takesRun,
    reword,
  }: SecondFiles & { where?: string[]; takesRun?: boolean; reword?: Reword },
): Promise<FileDataset> {
  const run = takesRun ? await (await import('./from-run.ts')).readRunAsPoints(file, options) : undefined;
  const first = run?.table ?? (await loadTable(file, options));
  const own = run ?? { table: first, layout: layoutOf(first, options) };
  const data =
    variablesFile === undefined
      ? own
      : await withSecondFile(variablesFile, { file, options }, (second) => pairVariables(own, second));
  const limited = { ...data, layout: withConditions(data.table, data.layout, where) };
  const dataset = run ? datasetOf(limited) : describedDataset(limited, options, reword);
  return front === undefined
    ? dataset
    : withSecondFile(front, { file, options }, (second) => withFront(dataset, second));
}
