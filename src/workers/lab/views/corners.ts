/** An archive's corners at any generation. They are too many to record, so the archiver is run again on demand. */
import type { Archiver } from '../../../engine/archivers/archiver.ts';
import { batchOf, type Recording } from '../../../engine/run/recording.ts';
import { startArchiver } from '../../../engine/standalone.ts';

/** Notes when each corner came and went, so that no generation is replayed twice. */
class CornerHistory {
  private readonly archiver: Archiver;
  /** The latest generation replayed. */
  private generation = 0;
  /** By position, in the order in which they came: two values each, and its first and last generation. */
  private readonly values: number[] = [];
  private readonly first: number[] = [];
  private readonly last: number[] = [];
  /** The present corners' numbers, ascending, and their positions. */
  private present = { numbers: new Int32Array() as Int32Array, positions: new Int32Array() };

  constructor(
    private readonly recording: Recording,
    index: number,
  ) {
    const { spec, setting } = recording.plan;
    this.archiver = startArchiver(spec.archivers[index], spec.seed, setting);
  }

  at(generation: number): number[] {
    while (this.archiver.corners && this.generation < generation) this.advance(this.archiver.corners);
    const { values, first, last } = this;
    const found: number[] = [];
    for (let i = 0; first[i] <= generation; i++)
      if (last[i] >= generation) found.push(values[2 * i], values[2 * i + 1]);
    return found;
  }

  private advance(corners: NonNullable<Archiver['corners']>): void {
    const { values, first, last, present } = this;
    const generation = ++this.generation;
    this.archiver.add(batchOf(this.recording, generation));
    const { rows: numbers, points } = corners.numbered();
    let old = 0;
    const positions = new Int32Array(numbers.length).map((_, i) => {
      while (present.numbers[old] < numbers[i]) old++;
      if (present.numbers[old] === numbers[i]) return present.positions[old];
      values.push(points.data[2 * i], points.data[2 * i + 1]);
      return first.push(generation) - 1;
    });
    for (const position of positions) last[position] = generation;
    this.present = { numbers, positions };
  }
}

const histories = new WeakMap<Recording, CornerHistory[]>();

/** For two objectives: the values of archive `index`'s corners, in the engine's signs. It needs a timeline. */
export function cornersAt(recording: Recording, index: number, generation: number): number[] {
  const known = histories.get(recording) ?? [];
  histories.set(recording, known);
  return (known[index] ??= new CornerHistory(recording, index)).at(generation);
}
