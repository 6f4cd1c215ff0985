/** Sorts and sweeps run in WebAssembly: V8 would take longer to compile them than they take on 100,000 points. */
import { Kernel } from '../wasm/kernel.ts';
import { SWEEPS_MODULE } from '../wasm/sweeps.generated.ts';
import { countOf, type Points } from './points.ts';

/** Those that sort, sift or keep points return how many indices they leave. */
interface Functions {
  begin(count: number, dimension: number): number;
  sort(first: number): number;
  beginSifting(keepsCopies: boolean): number;
  siftRound(keepsCopies: boolean): number;
  roundsLeft(): number;
  endSifting(): number;
  keepInside(): number;
  nondominated(): number;
  hypervolume(): number;
  scaleToUnit(): number;
  contributions(): number;
}

type CopyIndices = (count: number, make?: (length: number) => Int32Array) => Int32Array;

/** The numbers of working space that a point needs. */
export const ROOM = { toPick: 0.5, toSort: 3, toSweep: 5, toShare: 8 } as const;

/** And those that an objective needs, for the tables of `siftRound` or a stretch of a sweep. */
const OBJECTIVE_ROOM = 512;

const kernel = new Kernel<Functions>(SWEEPS_MODULE);

/** False where WebAssembly is refused. */
export const canSweep = (): boolean => kernel.isAllowed();

/** Gives the kernel the points and `vector`. `use` can copy out the indices that a function has left. */
export function withPoints<T>(
  points: Points,
  { room, vector }: { room: number; vector?: readonly number[] },
  use: (functions: Functions, indices: CopyIndices, memory: Float64Array) => T,
): T {
  const { data, dimension } = points;
  const count = countOf(points);
  const memory = kernel.numbers(data.length + OBJECTIVE_ROOM * dimension + Math.ceil(room * (count + 2)));
  memory.set(data);
  if (vector) memory.set(vector, data.length);
  const { functions } = kernel;
  const at = functions.begin(count, dimension) >>> 0;
  const indices: CopyIndices = (length, make) => {
    const copy = make ? make(length) : new Int32Array(length);
    copy.set(new Int32Array(memory.buffer, at, length));
    return copy;
  };
  const result = use(functions, indices, memory);
  kernel.trim();
  return result;
}
