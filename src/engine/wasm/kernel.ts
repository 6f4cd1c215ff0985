import { toByteArray } from 'base64-js';

const PAGE_BYTES = 0x10000;

/** A compiled module whose memory is all scratch space, laid out anew by each caller. */
export class Kernel<Functions> {
  readonly functions: Functions;
  private readonly memory: WebAssembly.Memory;
  private view = new Float64Array(0);

  constructor(base64: string) {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(toByteArray(base64))));
    this.functions = exports as Functions;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** The memory, with room for at least `count` numbers. The view is void once the memory grows again. */
  numbers(count: number): Float64Array {
    if (this.view.length <= count) {
      const missing = 8 * count - this.memory.buffer.byteLength;
      if (missing >= 0) this.memory.grow(Math.floor(missing / PAGE_BYTES) + 1);
      this.view = new Float64Array(this.memory.buffer);
    }
    return this.view;
  }
}
