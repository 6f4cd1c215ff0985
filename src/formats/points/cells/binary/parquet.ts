/** Parquet, one group of rows at a time. */
import { parquetMetadata, parquetRead, parquetSchema, type Compressors, type FileMetaData } from 'hyparquet';
import { getSchemaPath } from 'hyparquet/src/schema.js';
import { InputError } from '../../../../engine/messages/errors.ts';
import { inPieces } from '../../bytes/chunks.ts';
import { damaged, decoding } from '../../bytes/damage.ts';
import { checkBinarySize, checkTableSize } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import { toCell, type Entry, type Grid } from '../grid.ts';
import { checkPages } from './parquet-pages.ts';

const KIND = 'Parquet file';

/** Snappy is built in. Each of the others is told its output's size, and cannot pass it. */
async function compressorsFor(codecs: ReadonlySet<string>): Promise<Compressors> {
  const compressors: Compressors = {};
  for (const codec of codecs) {
    if (codec === 'GZIP') {
      const { gunzipSync } = await import('fflate');
      compressors.GZIP = (input, size) => gunzipSync(input, { out: new Uint8Array(size) });
    } else if (codec === 'ZSTD') {
      const { decompress } = await import('fzstd');
      compressors.ZSTD = (input, size) => decompress(input, new Uint8Array(size));
    } else if (codec !== 'SNAPPY' && codec !== 'UNCOMPRESSED') {
      if (!codec) throw damaged(KIND);
      throw new InputError(`The ${KIND} is compressed with ${codec}. Save it with snappy, gzip or zstd instead.`);
    }
  }
  return compressors;
}

async function* entriesOf(
  file: ArrayBuffer,
  metadata: FileMetaData,
  compressors: Compressors,
): AsyncGenerator<Entry[]> {
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    let rows: unknown[][] = [];
    await decoding(KIND, async () => {
      for (const { meta_data: column } of group.columns) {
        if (!column) throw damaged(KIND);
        checkPages(new Uint8Array(file), column, getSchemaPath(metadata.schema, column.path_in_schema), compressors);
      }
      const onComplete = (read: unknown[][]): void => void (rows = read);
      await parquetRead({ file, metadata, compressors, rowStart, rowEnd: rowStart + count, onComplete });
      if (rows.length !== count) throw damaged(KIND);
    });
    yield* inPieces(count, (row) => ({ cells: Array.from(rows[row], toCell), line: rowStart + row + 1 }));
    rowStart += count;
  }
}

export async function parquetGrid(bytes: Uint8Array, _: SyntaxOptions, notes: string[]): Promise<Grid> {
  const file = bytes.buffer as ArrayBuffer;
  // Its search for columns of geometry never ends in a schema with a negative count.
  const metadata = parquetMetadata(file, { geoparquet: false });
  // pandas stores an index without a name under this one.
  const names = parquetSchema(metadata).children.map(({ element }) =>
    element.name.replace(/^__index_level_\d+__$/, ''),
  );
  const columns = metadata.row_groups.flatMap((group) => group.columns.flatMap((column) => column.meta_data ?? []));
  const sum = (counts: bigint[]): number => {
    if (!counts.every((count) => count >= 0n)) throw damaged(KIND);
    return counts.reduce((total, count) => total + Number(count), 0);
  };
  checkTableSize(sum(metadata.row_groups.map((group) => group.num_rows)), names.length, KIND);
  checkTableSize(sum(columns.map((column) => column.num_values)), 1, KIND);
  checkBinarySize(sum(columns.map((column) => column.total_uncompressed_size)), `unpacked ${KIND}`);
  const compressors = await compressorsFor(new Set(columns.map(({ codec }) => codec)));
  notes.push('The file is a Parquet table.');
  return { entries: entriesOf(file, metadata, compressors), unit: 'Row', names };
}
