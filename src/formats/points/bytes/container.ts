/** Takes off a file's compression, and names the formats that are not read. */
import { InputError } from '../../../engine/messages/errors.ts';
import { evenBlocks, latin1, peek } from './chunks.ts';

type Bytes = AsyncIterable<Uint8Array>;

type Loader = () => Promise<(source: Bytes) => Bytes>;

/** A file's bytes. Where the platform has a faster way to undo a compression, `unpackers` has it by that one's name. */
export type Source = Bytes & { unpackers?: Record<string, Loader | undefined> };

const COMPRESSIONS: [signature: string, name: string, load: Loader][] = [
  ['\x1f\x8b', 'gzip', async () => (await import('./gzip.ts')).gunzip],
  ['\xfd7zXZ\0', 'xz', async () => (await import('./xz.ts')).unxz],
];

/** How other formats start, each with what it is and how to convert it. */
const FOREIGN: [signature: string, advice: string, offset?: number][] = [
  ['BZh91AY', 'compressed with bzip2. Unpack it with "bzip2 -dk FILE", or compress it with gzip'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard. Unpack it with "zstd -d FILE", or compress it with gzip'],
  ['ustar\0', 'a tar archive. Unpack it with "tar -xf FILE", and give one of its files', 257],
  ['ustar  \0', 'a tar archive. Unpack it with "tar -xf FILE", and give one of its files', 257],
  ['MATLAB 7.3 MAT-file', `a MATLAB 7.3 file, which is HDF5. In MATLAB, save it with save('points.mat', 'F', '-v7')`],
  ['\x89HDF\r\n', 'an HDF5 file. Save the table as CSV, Parquet or .npy'],
  ['ARROW1\0', `an Arrow or Feather file. Convert it with pandas.read_feather(FILE).to_parquet('points.parquet')`],
  ['\x80\x04\x95', 'a Python pickle, which only Python can open. Save the table as CSV, Parquet or .npy'],
  ['\x80\x05\x95', 'a Python pickle, which only Python can open. Save the table as CSV, Parquet or .npy'],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Excel workbook. Save it as .xlsx without a password, or as CSV'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text. Save it as UTF-8'],
];

const signatureOf = (block: Uint8Array = new Uint8Array()): string => latin1(block.subarray(0, 300));

export const compressionOf = (signature: string): string | undefined =>
  COMPRESSIONS.find(([start]) => signature.startsWith(start))?.[1];

/** `signature` is the start of the content, one character a byte. */
export async function unpack(source: Source, notes: string[]): Promise<{ signature: string; blocks: Bytes }> {
  let { head, all } = await peek(evenBlocks(source));
  const [, name = '', load] = COMPRESSIONS.find(([start]) => signatureOf(head[0]).startsWith(start)) ?? [];
  if (load) {
    notes.push(`The file is compressed with ${name}.`);
    ({ head, all } = await peek(evenBlocks((await (source.unpackers?.[name] ?? load)())(all))));
  }
  const signature = signatureOf(head[0]);
  const foreign = FOREIGN.find(([start, , offset]) => signature.startsWith(start, offset));
  if (foreign) throw new InputError(`The file is ${foreign[1]}.`);
  return { signature, blocks: all };
}
