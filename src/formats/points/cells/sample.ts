/** The start of a grid, on which the guesses rest. */
import { peek } from '../bytes/chunks.ts';
import { checkColumns } from '../limits.ts';
import { SAMPLE, type Entry } from './grid.ts';

export interface Sample {
  entries: Entry[];
  /** Looks further, for a guess that one row can refute. It holds what it has read, so it stops after `LOOK_AHEAD`. */
  some(test: (entry: Entry) => boolean): Promise<boolean>;
  /** All the entries, from the first. Call it once, and last. */
  all(): AsyncIterable<Entry[]>;
}

const LOOK_AHEAD = { rows: 100_000, cells: 1_000_000 };

export async function takeSample(source: AsyncIterable<Entry[]>): Promise<Sample> {
  const entries: Entry[] = [];
  let rows = 0;
  let cells = 0;
  const enough = (): boolean => rows >= SAMPLE.rows || (cells >= SAMPLE.cells && rows > 5);
  let { all } = await peek(source, (piece) => {
    for (const entry of piece) {
      if (enough()) break;
      checkColumns(entry.cells.length);
      entries.push(entry);
      rows += Math.sign(entry.cells.length);
      cells += entry.cells.length;
    }
    return enough() || entries.length >= SAMPLE.lines;
  });

  async function some(test: (entry: Entry) => boolean): Promise<boolean> {
    const seen = { rows: 0, cells: 0 };
    let found = false;
    const settles = (entry: Entry): boolean =>
      ++seen.rows > LOOK_AHEAD.rows || (seen.cells += entry.cells.length) > LOOK_AHEAD.cells || (found = test(entry));
    ({ all } = await peek(all, (piece) => piece.some(settles)));
    return found;
  }
  return { entries, some, all: () => all };
}
