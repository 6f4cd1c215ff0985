import { PlatformError } from '../messages/platform-error.ts';
import { exp } from '../numbers/math.ts';
import { explained, instantiate, PAGE_BYTES, type Instance } from './instance.ts';

/** 16 MB, and the 4 GB that 32-bit addresses reach. */
const [FIRST_MAXIMUM, LAST_MAXIMUM] = [0x100, 0x10000];
/** The maximum stays this many times what callers have asked for, since a module may grow its memory further. */
const HEADROOM = 2;

/**
 * A memory starts with all that callers may ask of it, up to these 64 MB; pages cost nothing until they are touched. Growing
 * would detach its buffer, after which V8 compiles every loop over a typed array again, and slower, in the whole thread.
 */
const MOST_AT_START = 0x400;

const open = <Functions>(code: string | WebAssembly.Module, mostPages: number): Instance<Functions> =>
  instantiate(code, mostPages, Math.min(MOST_AT_START, Math.ceil(mostPages / HEADROOM)));

const kernels: Kernel<unknown>[] = [];

/** A compiled module whose memory is all scratch space, laid out anew by each caller. It starts on first use. */
export class Kernel<Functions> {
  private instance?: Instance<Functions>;
  private view = new Float64Array(0);
  private refused = false;

  /** One that is `optional` only saves time, so `loadWebAssembly` does not insist on it. */
  constructor(
    private code: string | WebAssembly.Module,
    private mostPages = FIRST_MAXIMUM,
    { optional = false } = {},
  ) {
    if (!optional) kernels.push(this);
  }

  /** Void, as the view is, once `numbers` is asked for more. */
  get functions(): Functions {
    return this.start().functions;
  }

  /** The memory, with room for at least `count` numbers. The view is void once the memory grows again. */
  numbers(count: number): Float64Array {
    if (this.view.length <= count) {
      const pages = Math.floor((8 * count) / PAGE_BYTES) + 1;
      if (HEADROOM * pages > this.mostPages && this.mostPages < LAST_MAXIMUM) this.enlarge(2 * HEADROOM * pages);
      this.view = viewOf(this.start().memory, pages);
    }
    return this.view;
  }

  /** For functions that grow the memory by themselves: if it runs out, `action` starts over with a larger one. */
  withRoom<T>(action: () => T): T {
    for (;;) {
      try {
        return action();
      } catch (error) {
        if (!this.instance || !(error instanceof WebAssembly.RuntimeError) || this.mostPages === LAST_MAXIMUM)
          throw error;
        this.enlarge(4 * this.mostPages);
      }
    }
  }

  /** Lets go of a large memory, since none can shrink. */
  trim(): void {
    if (!this.instance || this.view.byteLength <= FIRST_MAXIMUM * PAGE_BYTES) return;
    this.code = this.instance.module;
    [this.instance, this.view, this.mostPages] = [undefined, new Float64Array(0), FIRST_MAXIMUM];
  }

  start(): Instance<Functions> {
    return (this.instance ??= open(this.code, this.mostPages));
  }

  /** For a caller that can do without it. A refusal is remembered. */
  isAllowed(): boolean {
    try {
      if (!this.refused) this.start();
    } catch (error) {
      if (!(error instanceof PlatformError)) throw error;
      this.refused = true;
    }
    return !this.refused;
  }

  /** A maximum cannot change, so a new instance takes over what callers have put in the memory. */
  private enlarge(pages: number): void {
    const mostPages = Math.min(pages, LAST_MAXIMUM);
    const larger = open<Functions>(this.code, mostPages);
    const held = this.view;
    this.view = viewOf(larger.memory, held.byteLength / PAGE_BYTES);
    // A module that grew its memory by itself has left the view void.
    if (held.length > 0) this.view.set(held);
    [this.instance, this.mostPages] = [larger, mostPages];
  }
}

function viewOf(memory: WebAssembly.Memory, pages: number): Float64Array<ArrayBuffer> {
  const missing = pages - memory.buffer.byteLength / PAGE_BYTES;
  if (missing > 0) explained(() => memory.grow(missing));
  return new Float64Array(memory.buffer, 0, (pages * PAGE_BYTES) / 8);
}

/** Starts every needed module now, for work that must not find out at its end that one is refused. */
export function loadWebAssembly(): void {
  exp(0);
  for (const kernel of kernels) kernel.start();
}
