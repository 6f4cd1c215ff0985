import { toByteArray } from 'base64-js';
import { PlatformError } from '../messages/platform-error.ts';

export const PAGE_BYTES = 0x10000;

const SWITCHED_OFF =
  'Pareto Archive Lab needs WebAssembly, which is switched off here. In a browser, allow WebAssembly for this site ' +
  '(lockdown and strict security modes block it), or use another browser. Start Node without --jitless.';

const REFUSED =
  'Pareto Archive Lab needs WebAssembly with SIMD, which was refused here. Use a current browser or Node. ' +
  "If the page is served with a Content-Security-Policy, add 'wasm-unsafe-eval' to its script-src.";

const NO_MEMORY =
  'Pareto Archive Lab could not get memory for WebAssembly. In a browser, close other tabs and reload. In Node under ' +
  '"ulimit -v", set NODE_OPTIONS=--disable-wasm-trap-handler; if that is set already, raise the limit.';

/** Runs `action`, which asks something of WebAssembly, and explains a refusal. */
export function explained<T>(action: () => T): T {
  if (typeof WebAssembly === 'undefined') throw new PlatformError(SWITCHED_OFF);
  try {
    return action();
  } catch (cause) {
    throw new PlatformError(cause instanceof RangeError ? NO_MEMORY : REFUSED, { cause });
  }
}

export interface Instance<Functions> {
  functions: Functions;
  memory: WebAssembly.Memory;
}

/**
 * Starts a module with a memory that can grow to `mostPages`. V8 reserves 8 to 10 GB of addresses for any memory, or
 * with --disable-wasm-trap-handler that maximum. So modules are started on first use, and with a small maximum.
 */
export function instantiate<Functions>(base64: string, mostPages: number): Instance<Functions> {
  return explained(() => {
    const module = new WebAssembly.Module(Uint8Array.from(toByteArray(base64)));
    const memory = new WebAssembly.Memory({ initial: 1, maximum: mostPages });
    return { functions: new WebAssembly.Instance(module, { env: { memory } }).exports as Functions, memory };
  });
}
