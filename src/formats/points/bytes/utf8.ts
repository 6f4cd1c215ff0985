/** Checks UTF-8 without making a string of it. */
import { Kernel } from '../../../engine/wasm/kernel.ts';
import { UTF8_MODULE } from '../../../engine/wasm/utf8.generated.ts';

const KINDS = ['ascii', 'utf-8', undefined] as const;

const kernel = new Kernel<{ classify(end: number): number }>(UTF8_MODULE, 0x20, { optional: true });

/** Undefined for other bytes, and where WebAssembly is refused. The last character may be cut. */
export function kindOfBytes(bytes: Uint8Array): (typeof KINDS)[number] {
  if (!kernel.isAllowed()) return undefined;
  new Uint8Array(kernel.numbers(Math.ceil(bytes.length / 8) + 2).buffer).set(bytes);
  return KINDS[kernel.functions.classify(bytes.length)];
}
