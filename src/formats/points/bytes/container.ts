/** Tells from a file's first bytes what it is, and takes off gzip. */
import { Gunzip } from 'fflate';
import { InputError } from '../../../engine/messages/errors.ts';
import { evenBlocks, peek } from './chunks.ts';

const GZIP = '\x1f\x8b';
const ZIP = 'PK\x03\x04';

const MATLAB = `a MATLAB file. In MATLAB, load it and save the matrix with writematrix(F, 'points.csv')`;

/** How other formats start, each with what it is and how to convert it. */
const FOREIGN: [signature: string, advice: string][] = [
  ['\xfd7zXZ\0', 'compressed with xz. Unpack it with "xz -dk FILE", or compress it with gzip'],
  ['BZh91AY', 'compressed with bzip2. Unpack it with "bzip2 -dk FILE", or compress it with gzip'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard. Unpack it with "zstd -d FILE", or compress it with gzip'],
  ['MATLAB 5.0 MAT-file', MATLAB],
  ['MATLAB 7.3 MAT-file', MATLAB],
  ['\x93NUMPY', `a NumPy array. Save it as text with numpy.savetxt('points.txt', numpy.load(FILE))`],
  ['PAR1\x15', `a Parquet file. Convert it with pandas.read_parquet(FILE).to_csv('points.csv')`],
  ['SQLite format 3', `an SQLite database. Export an Optuna study with study.trials_dataframe().to_csv('trials.csv')`],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Excel workbook. Save it as .xlsx without a password, or as CSV'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text. Save it as UTF-8'],
];

const signatureOf = (block: Uint8Array | undefined): string => String.fromCharCode(...(block?.subarray(0, 32) ?? []));

/** Deflate expands up to a thousandfold, so small pieces keep the output small. */
const COMPRESSED_PIECE = 8192;

async function* gunzip(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const stream = new Gunzip((data) => output.push(data));
  const push = (data: Uint8Array, final: boolean): Uint8Array[] => {
    try {
      stream.push(data, final);
    } catch {
      throw new InputError('The gzip file is damaged or cut short; copy or compress it again.');
    }
    return output.splice(0);
  };
  for await (const block of source) {
    for (let at = 0; at < block.length; at += COMPRESSED_PIECE) {
      yield* push(block.subarray(at, at + COMPRESSED_PIECE), false);
    }
  }
  yield* push(new Uint8Array(), true);
}

export async function unpack(
  source: AsyncIterable<Uint8Array>,
  notes: string[],
): Promise<{ zip: boolean; blocks: AsyncIterable<Uint8Array> }> {
  let { head, all } = await peek(evenBlocks(source));
  if (signatureOf(head[0]).startsWith(GZIP)) {
    notes.push('The file is compressed with gzip.');
    ({ head, all } = await peek(evenBlocks(gunzip(all))));
  }
  const signature = signatureOf(head[0]);
  const foreign = FOREIGN.find(([start]) => signature.startsWith(start));
  if (foreign) throw new InputError(`The file is ${foreign[1]}.`);
  return { zip: signature.startsWith(ZIP), blocks: all };
}
