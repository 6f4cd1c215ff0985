/** From bytes to text, for every file that the lab reads. */
import { InputError } from '../engine/messages/errors.ts';
import { quote } from '../engine/messages/text.ts';

/** Takes a file's blocks in turn, and at its end no block. */
export type Decoder = (block?: Uint8Array) => string;

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** In UTF-16, digits and separators put a zero in every other byte. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  const only = (side: number): boolean => zeros[side] > head.length / 4 && zeros[1 - side] < head.length / 50;
  return only(1) ? 'utf-16le' : only(0) ? 'utf-16be' : undefined;
}

const HEAD_BYTES = 65_536;

/** The encoding that a file's first bytes give away, if they do. */
export const detectEncoding = (start: Uint8Array): string | undefined =>
  markedEncoding(start) ?? unmarkedUtf16(start.subarray(0, HEAD_BYTES));

export function strictDecoder(encoding: string): Decoder {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    const examples = 'utf-8, utf-16le, windows-1252, shift_jis or gbk';
    throw new InputError(`${quote(encoding)} is not known; use a name such as ${examples}`, ['encoding']);
  }
  return (block) => {
    try {
      return decoder.decode(block, { stream: block !== undefined });
    } catch {
      throw new InputError(`The file is not valid ${encoding}, or is cut short.`);
    }
  };
}

/** UTF-8 until a block cannot be, then Windows-1252. Numbers are ASCII either way, so a wrong guess garbles names only. */
export function lenientDecoder(onFallback?: () => void): Decoder {
  let decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (bytes: Uint8Array): string => {
    try {
      // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
      return decoder.decode(bytes, { stream: !decoder.fatal });
    } catch {
      onFallback?.();
      decoder = new TextDecoder('windows-1252');
      return decode(bytes);
    }
  };
  // A character that a block's end may have cut waits for the next block.
  let cut: Uint8Array = new Uint8Array();
  return (block) => {
    if (!block) return decode(cut);
    const bytes = cut.length > 0 ? Uint8Array.from([...cut, ...block]) : block;
    const lead = bytes[bytes.length - 1] < 0x80 ? -1 : bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? bytes.length : Math.max(0, bytes.length - 3) + lead;
    cut = bytes.subarray(end);
    return decode(bytes.subarray(0, end));
  };
}

export function decodeWhole(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const decode = encoding ? strictDecoder(encoding) : lenientDecoder();
  return decode(bytes) + decode();
}
