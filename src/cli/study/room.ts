import type { ResourceLimits } from 'node:worker_threads';
import { PlatformError } from '../../engine/messages/platform-error.ts';
import { addressesLeft, describeLimit } from '../address-space.ts';

const MB = 1 << 20;
/** In MB. Beside its heap, a thread has its code, its stack, its new objects and its WebAssembly memories. */
const [CODE, BESIDE_HEAP, LEAST_HEAP, USUAL_HEAP] = [32, 250, 150, 4000];
/** For the results and the report. */
const MAIN_THREAD = 150;

/** As many of the `wanted` threads as a limit on address space has room for. One too many would abort the process. */
export function roomFor(wanted: number, left = addressesLeft()): { threads: number; limits?: ResourceLimits } {
  if (left === undefined || wanted === 0) return { threads: wanted };
  const free = left / MB - MAIN_THREAD;
  const threads = Math.min(wanted, Math.floor(free / (BESIDE_HEAP + LEAST_HEAP)));
  if (threads < 1) throw new PlatformError(`No thread fits under ${describeLimit()}. Raise it to 2000000 or more.`);
  // A thread that reaches its own limit costs one run; one that reaches the process's ends them all.
  const heap = Math.min(USUAL_HEAP, Math.floor(free / threads - BESIDE_HEAP));
  return { threads, limits: { codeRangeSizeMb: CODE, maxOldGenerationSizeMb: heap } };
}
