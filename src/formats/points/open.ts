/** Opens a point file: finds its table, and then hands out the rows block by block. */
import { validate } from '../../engine/descriptors/validate.ts';
import { InputError } from '../../engine/messages/errors.ts';
import { counted } from './bytes/chunks.ts';
import type { Source } from './bytes/container.ts';
import { gridsOf } from './cells/formats.ts';
import type { Grid } from './cells/grid.ts';
import { NoTable } from './cells/header.ts';
import type { PointStream } from './dataset/table.ts';
import { readOptionsSchema, type ReadOptions } from './options.ts';
import { layoutOf } from './roles/overrides.ts';
import type { Shape } from './roles/shape.ts';
import { streamOf } from './stream.ts';

interface Observer {
  /** How many of the source's bytes have been read. */
  onProgress?(bytes: number): void;
  /** The same after decompression. */
  onContent?(bytes: number): void;
}

const HOLDERS = {
  sheet: 'a workbook',
  study: "Optuna's journal or database",
  matrix: 'an .npz or MATLAB file',
} as const;

export function checkChoices({ parts }: Grid, options: ReadOptions): void {
  for (const kind of ['sheet', 'study', 'matrix'] as const) {
    if (options[kind] === undefined || parts?.kind === kind) continue;
    throw new InputError(`applies only to ${HOLDERS[kind]}; leave it out`, [kind]);
  }
}

/** 2 for a table with the columns asked for, 1 for one without them, and 0 for a cover sheet. */
function fitOf(shape: Shape, options: ReadOptions): number {
  try {
    return layoutOf(shape, options).objectives.length >= 2 ? 2 : 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return shape.guess.objectives.length >= 2 ? 1 : 0;
  }
}

function unlessEmpty(error: unknown): undefined {
  if (!(error instanceof NoTable)) throw error;
}

/** The caller owns `source`, and closes it when reading ends early. */
export async function openPoints(
  source: Source,
  given: ReadOptions = {},
  observer: Observer = {},
): Promise<PointStream> {
  const options = validate(readOptionsSchema, given);
  const notes: string[] = [];
  const bytes = Object.assign(counted(source, observer.onProgress), { unpackers: source.unpackers });
  // If no sheet fits, the nearest one shows what is wrong.
  let nearest: { stream: PointStream; fit: number } | undefined;
  try {
    for await (const grid of gridsOf(bytes, options, notes, observer.onContent)) {
      checkChoices(grid, options);
      if (grid.parts?.kind !== 'sheet' || options.sheet !== undefined) return await streamOf(grid, options, notes);
      const stream = await streamOf(grid, options, [...notes]).catch(unlessEmpty);
      const fit = stream ? fitOf(stream.shape, options) : -1;
      if (stream && fit === 2) return stream;
      if (stream && fit > (nearest?.fit ?? -1)) nearest = { stream, fit };
    }
  } catch (error) {
    // A misspelt column is the likelier fault than a later sheet that cannot be read.
    if (!(error instanceof InputError) || nearest?.fit !== 1) throw error;
  }
  if (nearest) return nearest.stream;
  throw new InputError('No visible sheet of the workbook has rows of data. The option "sheet" chooses a hidden one.');
}
