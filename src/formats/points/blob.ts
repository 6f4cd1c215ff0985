/** Reads a file that was dropped, chosen or pasted. Needs no DOM, so it runs in a worker. */
import { OpenChoice } from './cells/parts.ts';
import { outlineOf, PREVIEW_ROWS, type TableOutline } from './dataset/preview.ts';
import type { Table } from './dataset/table.ts';
import { checkFileSize } from './limits.ts';
import type { ReadOptions } from './options.ts';
import { readTable } from './read.ts';
import { layoutOf } from './roles/overrides.ts';

const SLICE_BYTES = 1 << 20;

/** Slices, since Safari cannot iterate over a stream. Each wait also lets a worker answer its messages. */
async function* bytesOf(file: Blob): AsyncGenerator<Uint8Array> {
  checkFileSize(file.size);
  for (let start = 0; start < file.size; start += SLICE_BYTES) {
    yield new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer());
  }
}

/** The page shows a file's tables to choose from, so it starts with the first where the command has to ask. */
async function read(
  file: Blob,
  options: ReadOptions,
  onBytes?: (bytes: number) => void,
  rows?: number,
): Promise<Table> {
  try {
    return await readTable(bytesOf(file), options, onBytes, rows);
  } catch (error) {
    if (!(error instanceof OpenChoice)) throw error;
    return readTable(bytesOf(file), { ...options, [error.kind]: error.names[0] }, onBytes, rows);
  }
}

/** `onProgress` gets the fraction read, and may throw to cancel. */
export function readPointFile(
  file: Blob,
  options: ReadOptions = {},
  onProgress?: (fraction: number) => void,
): Promise<Table> {
  return read(file, options, (bytes) => onProgress?.(bytes / file.size));
}

/** What is detected from the start of a file. It makes the guesses that the whole file will, and has no counts. */
export async function previewPointFile(file: Blob, options: ReadOptions = {}): Promise<TableOutline> {
  const table = await read(file, options, undefined, PREVIEW_ROWS);
  return outlineOf(table, layoutOf(table, options));
}
