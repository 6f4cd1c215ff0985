/** Checks a Parquet column's pages before hyparquet decodes them, since it believes every count that it finds. */
import CRC32 from 'crc-32';
import type { ColumnMetaData, Compressors, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../bytes/chunks.ts';

type PageHeader = ReturnType<typeof parquetHeader>;

function expect(sound: boolean): void {
  if (!sound) throw new Error('not a sound Parquet page');
}

/** Writers round a bit-packed run up, some to a whole block. */
const PADDING = 1024;

/** Run-length coded values of `width` bits: no run may be longer than the page. */
function checkRuns(bytes: Uint8Array, width: number, count: number): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < count && reader.offset < bytes.length;) {
    const header = readVarInt(reader);
    const length = header & 1 ? 8 * (header >>> 1) : header >>> 1;
    reader.offset += header & 1 ? (header >>> 1) * width : Math.ceil(width / 8);
    seen += length;
    expect(length <= count + PADDING);
  }
}

/** `unpack` takes a page's packed bytes and their unpacked size. */
function checkData(
  packed: Uint8Array,
  header: PageHeader,
  path: SchemaTree[],
  unpack: (bytes: Uint8Array, size: number) => Uint8Array,
): void {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  const { num_values: count = 0, encoding = '' } = first ?? second ?? {};
  const widths = [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)].map((level) => 32 - Math.clz32(level));
  // The second version keeps its levels unpacked, and their lengths in the header.
  const lengths = second && [second.repetition_levels_byte_length, second.definition_levels_byte_length];
  let rest = second ? packed : unpack(packed, size);
  widths.forEach((width, i) => {
    if (!lengths && width === 0) return;
    const start = lengths ? 0 : 4;
    const end = start + (lengths?.[i] ?? viewOf(rest).getUint32(0, true));
    expect(end >= start && end <= rest.length);
    // Not cut at `end`, as the decoder is not.
    if (width > 0) checkRuns(rest.subarray(start), width, count);
    rest = rest.subarray(end);
  });
  const left = size - (packed.length - rest.length);
  if (second && second.is_compressed !== false && left > 0) rest = unpack(rest, left);
  expect(!second || (second.num_nulls >= 0 && second.num_nulls <= count));
  if (encoding.endsWith('DICTIONARY')) checkRuns(rest.subarray(1), rest[0], count);
  else if (encoding === 'RLE') checkRuns(rest.subarray(4), 1, count);
}

/** Throws unless the pages agree with what the footer says of them, and with their checksums if they have any. */
export function checkPages(
  file: Uint8Array,
  column: ColumnMetaData,
  path: SchemaTree[],
  compressors: Compressors,
): void {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const chunk = file.subarray(start, start + Number(column.total_compressed_size));
  const reader = { view: viewOf(chunk), offset: 0 };
  const unpack = (bytes: Uint8Array, size: number): Uint8Array =>
    decompressPage(bytes, size, column.codec, compressors);
  let values = Number(column.num_values);
  let bytes = Number(column.total_uncompressed_size);
  while (reader.offset < chunk.length - 1) {
    const header = parquetHeader(reader);
    const { compressed_page_size: length, uncompressed_page_size: size, crc } = header;
    const packed = chunk.subarray(reader.offset, (reader.offset += length));
    expect(packed.length === length && size >= 0 && (bytes -= size) >= 0);
    expect(crc === undefined || crc === CRC32.buf(packed));
    if (header.type === 'DICTIONARY_PAGE') {
      expect((header.dictionary_page_header?.num_values ?? NaN) <= 8 * size);
      continue;
    }
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? NaN;
    expect(count >= 0 && (values -= count) >= 0);
    checkData(packed, header, path, unpack);
  }
  expect(values === 0);
}
