import type { RowSet } from '../points/points.ts';
import { Kernel } from '../wasm/kernel.ts';
import { WIDE_TREE_MODULE } from '../wasm/wide-tree.generated.ts';
import type { FrontStructure, OfferEvents } from './front-structure.ts';

interface Functions {
  create(objectives: number): number;
  contest(tree: number, remove: number): number;
  insert(tree: number, row: number): void;
}

const kernel = new Kernel<Functions>(WIDE_TREE_MODULE, undefined, { optional: true });

// The memory starts with these words: the bytes in use, the member that refused the point, and later those it evicted.
const TOP = 0;
const RIVAL = 1;
const EVICTED = 256;
const MOST_EVICTED = 256;
/** In numbers. */
const POINT = 8;
const MOST_OBJECTIVES = 64;
/** In bytes: where the trees start, and more than one insertion can take. */
const START = 2048;
const SPARE = 1 << 18;
const EQUAL = -2;

/** All trees share one memory, and nothing says when one is no longer wanted. So it is emptied at this many bytes. */
const LEAST_LIMIT = 1 << 22;
/** The limit rises by this multiple of what the trees in use then take, so that building them again stays rare. */
const LIMIT_GROWTH = 4;

const arena = { era: 0, limit: LEAST_LIMIT };
let functions: Functions;
let numbers: Float64Array = new Float64Array(0);
let words: Uint32Array = new Uint32Array(0);

function reserve(bytes: number): void {
  numbers = kernel.numbers(Math.ceil(bytes / 8));
  words = new Uint32Array(numbers.buffer);
  functions = kernel.functions;
}

function makeRoom(): void {
  if (words[TOP] + SPARE > 8 * numbers.length) reserve(1.25 * words[TOP] + 2 * SPARE);
}

/** Voids every tree. One that is still in use builds itself again. */
function empty(): void {
  kernel.trim();
  reserve(2 * SPARE);
  words[TOP] = START;
  arena.era++;
  arena.limit = LEAST_LIMIT;
}

/** False where WebAssembly is refused, since a set works without it too. */
export const hasWideTree = (dimension: number): boolean => dimension <= MOST_OBJECTIVES && kernel.isAllowed();

/**
 * A front as an R-tree with 32 entries a node, most of which one comparison an objective rules out. It keeps the same
 * members as an `NdTree` several times as fast, but meets them in another order, so it serves where no run file names
 * them. Its `events` must not use another wide tree.
 */
export class WideTree implements FrontStructure {
  private tree = 0;
  private era = 0;

  /** `members` gives those that the tree should hold. */
  constructor(
    private readonly dimension: number,
    private readonly events: OfferEvents,
    private readonly members: () => RowSet,
  ) {
    if (arena.era === 0 || words[TOP] > arena.limit) empty();
  }

  offer(row: number, data: Float64Array, start: number): boolean {
    if (this.era !== arena.era) this.build();
    this.load(data, start);
    for (let count = MOST_EVICTED; count === MOST_EVICTED;) {
      count = functions.contest(this.tree, 0);
      if (count < 0) {
        this.events.refuse(row, words[RIVAL] | 0, count === EQUAL);
        return false;
      }
      for (let i = 0; i < count; i++) this.events.evict(words[EVICTED + i] | 0, row);
    }
    makeRoom();
    functions.insert(this.tree, row);
    return true;
  }

  remove(_: number, data: Float64Array, start: number): void {
    if (this.era !== arena.era) this.build();
    this.load(data, start);
    functions.contest(this.tree, 1);
  }

  private load(data: Float64Array, start: number): void {
    for (let m = 0; m < this.dimension; m++) numbers[POINT + m] = data[start + m];
  }

  private build(): void {
    const { rows, points } = this.members();
    const before = words[TOP];
    makeRoom();
    this.tree = functions.create(this.dimension);
    for (let i = 0; i < rows.length; i++) {
      this.load(points.data, i * this.dimension);
      makeRoom();
      functions.insert(this.tree, rows[i]);
    }
    if (rows.length > 0) arena.limit += LIMIT_GROWTH * (words[TOP] - before);
    this.era = arena.era;
  }
}
