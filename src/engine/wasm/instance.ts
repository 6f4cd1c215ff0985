import { PlatformError } from '../messages/platform-error.ts';

export const PAGE_BYTES = 0x10000;

/** What went wrong, and what to do about it in Node and in a browser. */
const REFUSALS = {
  absent: [
    'WebAssembly is switched off.',
    'Start Node without --jitless.',
    'Allow it for this site (lockdown and strict security modes block it), or use another browser.',
  ],
  refused: [
    'WebAssembly with SIMD was refused.',
    'Use Node 20.19 or later, on a processor with SSE4.1 or Neon.',
    "Update this browser or use another browser. If you serve the page with a Content-Security-Policy, add 'wasm-unsafe-eval' to its script-src.",
  ],
  memory: [
    'WebAssembly could not get memory.',
    'Under "ulimit -v", set NODE_OPTIONS=--disable-wasm-trap-handler; if that is set already, raise the limit.',
    'Close other tabs, and reload the page.',
  ],
};

function refusal(kind: keyof typeof REFUSALS, cause?: unknown): PlatformError {
  const [what, inNode, inBrowser] = REFUSALS[kind];
  return new PlatformError(`${what} ${'process' in globalThis ? inNode : inBrowser}`, { cause });
}

/** Runs `action`, which asks something of WebAssembly, and explains a refusal. */
export function explained<T>(action: () => T): T {
  if (typeof WebAssembly === 'undefined') throw refusal('absent');
  try {
    return action();
  } catch (cause) {
    throw refusal(cause instanceof RangeError ? 'memory' : 'refused', cause);
  }
}

/** A decoder in JavaScript would get V8 compiling it, for longer than most first calls take. */
function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export interface Instance<Functions> {
  functions: Functions;
  memory: WebAssembly.Memory;
  module: WebAssembly.Module;
}

/**
 * Starts a module, compiled or in base 64, with a memory of `pages` that can grow to `mostPages`. V8 reserves 8 to 10 GB of addresses for any memory, or
 * with --disable-wasm-trap-handler that maximum. So modules are started on first use, and with a small maximum.
 */
export function instantiate<Functions>(
  code: string | WebAssembly.Module,
  mostPages: number,
  pages = 1,
): Instance<Functions> {
  return explained(() => {
    const module = typeof code === 'string' ? new WebAssembly.Module(bytesOf(code)) : code;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: mostPages });
    return { functions: new WebAssembly.Instance(module, { env: { memory } }).exports as Functions, memory, module };
  });
}
