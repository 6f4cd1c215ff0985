import { HEAVIEST_MODULE } from '../../wasm/heaviest.generated.ts';
import { Kernel } from '../../wasm/kernel.ts';
import type { CoverProblem } from './problem.ts';

interface Functions {
  begin(dimension: number, boxes: number, spans: number, points: number, firstLeaf: number): void;
  aim(target: number, loss: number, barredSlot: number, workLimit: number, bits: number): void;
  search(from: number, to: number, floor: number): number;
  weightFound(): number;
  workDone(): number;
}

const kernel = new Kernel<Functions>(HEAVIEST_MODULE);

/** A search takes at most so many targets. */
export const MOST_ENTRIES = 1024;
/** Two lists of entries for each level of the deepest tree. */
const LISTS = 64;
/** With many objectives the boxes rule out little, and a search settles for the best that it has by then. */
const MOST_WORK = 40_000;
/** The kernel compares this many vectors in the time that other code takes for one. */
const SPEED = 4;

/**
 * Finds, among all candidates, the one that covers a given target and the greatest weight of some others. It is a branch
 * and bound over the candidates' tree: no candidate covers more than its box's best corner does. One at a time can be in use.
 */
export class HeaviestCover {
  /** Of the candidate that was last found. */
  weight = 0;
  private readonly words: Int32Array;
  /** In bytes. */
  private readonly targetsAt: number;
  private readonly entriesAt: number;

  constructor(private readonly problem: CoverProblem) {
    const { candidateTree: tree, targets, dimension } = problem;
    const boxes = 2 * dimension;
    const spans = boxes + 2 * tree.lower.length;
    const points = spans + tree.start.length;
    const targetsAt = points + tree.data.length;
    const entries = targetsAt + targets.data.length;
    const memory = kernel.numbers(entries + LISTS * MOST_ENTRIES);
    this.words = new Int32Array(memory.buffer);
    for (let i = 0; i < tree.lower.length; i++) {
      memory[boxes + 2 * i] = tree.lower[i];
      memory[boxes + 2 * i + 1] = tree.upper[i];
    }
    for (let node = 0; node < tree.start.length; node++) {
      this.words[2 * (spans + node)] = tree.start[node];
      this.words[2 * (spans + node) + 1] = tree.end[node];
    }
    memory.set(tree.data, points);
    memory.set(targets.data, targetsAt);
    this.targetsAt = 8 * targetsAt;
    this.entriesAt = 8 * entries;
    kernel.functions.begin(dimension, 8 * boxes, 8 * spans, 8 * points, tree.firstLeaf);
  }

  /** The searches that follow must cover `target` within `limit`, by another candidate than `barred`. */
  aim(target: number, limit: number, barred: number, tieBreaks: number): void {
    const slot = barred < 0 ? -1 : this.problem.candidateTree.slotOf[barred];
    kernel.functions.aim(this.addressOf(target), limit, slot, MOST_WORK, tieBreaks);
  }

  setEntry(position: number, target: number, weight: number): void {
    const at = this.entriesAt / 4 + 2 * position;
    this.words[at] = this.addressOf(target);
    this.words[at + 1] = weight;
  }

  /** The best candidate for the first `count` entries, or −1 if none covers more weight than `floor`. */
  search(count: number, floor: number): number {
    const { problem, entriesAt } = this;
    const { search, weightFound, workDone } = kernel.functions;
    const slot = search(entriesAt, entriesAt + 8 * count, floor);
    this.weight = weightFound();
    problem.work += Math.ceil(workDone() / SPEED);
    return slot < 0 ? -1 : problem.candidateTree.indexAt[slot];
  }

  private addressOf(target: number): number {
    return this.targetsAt + 8 * target * this.problem.dimension;
  }
}
