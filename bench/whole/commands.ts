/** Commands as a user runs them. */
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/engine/numbers/random.ts';
import { figure, verdict } from '../report.ts';
import { describeTiming, OURS, race, type Trial } from './timing.ts';

const HEADER = 'x1,x2,x3,x4,x5,x6,x7,f1,f2,f3';
const COLUMNS = HEADER.split(',').length;
const [PIECES, ROWS_PER_PIECE] = [100, 10_000];

/** How a file spells its lines. */
interface Style {
  header: string;
  line(values: number[], row: number): string;
}

const short = (values: number[]): string => values.map((value) => value.toFixed(6)).join(',');

const STYLES: Record<string, Style> = {
  full: { header: `${HEADER}\n`, line: (values) => `${values.join(',')}\n` },
  short: { header: `${HEADER}\n`, line: (values) => `${short(values)}\n` },
  named: { header: `"name",${HEADER}\r\n`, line: (values, row) => `"Träger ${row}",${short(values)}\r\n` },
};

function writeCloud(file: string, { header, line }: Style): void {
  const random = new Random(1, 'table');
  let row = 0;
  const next = (): string =>
    line(
      Array.from({ length: COLUMNS }, () => random.next()),
      row++,
    );
  writeFileSync(file, header);
  for (let piece = 0; piece < PIECES; piece++)
    appendFileSync(file, Array.from({ length: ROWS_PER_PIECE }, next).join(''));
}

/** By default pandas reads a long number only nearly. */
function sameTable(ours: string, theirs: string): boolean {
  const [a, b] = [ours, theirs].map((text) => text.trim().split(/[,\n]/));
  const same = (cell: string, i: number): boolean => cell === b[i] || Math.abs(Number(cell) - Number(b[i])) < 1e-12;
  return a.length > 2 * COLUMNS && a.length === b.length && a.every(same);
}

const archive = ([name, style]: [string, Style]): Trial => ({
  name: `whole/archive-${name}`,
  *run({ peers, folder, fault }) {
    const file = join(folder, 'cloud.csv');
    writeCloud(file, style);
    const script = peers.commandOf('pandas');
    const [ours, theirs] = race([[...OURS, 'archive', file], ...(script ? [[...script, file]] : [])]);
    rmSync(file);
    if (!theirs) return yield describeTiming(ours);
    const ratio = theirs.cpu / ours.cpu;
    yield `${describeTiming(ours)}, pandas and moocore ${describeTiming(theirs)}: ${figure(ratio, 3)}×; target 2× ${verdict(ratio >= 2)}`;
    if (!sameTable(ours.output, theirs.output)) fault("our rows are not the peer's");
  },
});

const version: Trial = {
  name: 'whole/version',
  *run() {
    const [ours, node] = race(
      [
        [...OURS, '-V'],
        [process.execPath, '-e', '0'],
      ],
      10,
    );
    const times = ours.cpu / node.cpu;
    yield `${describeTiming(ours)}, node -e 0 ${describeTiming(node)}: ${figure(times, 3)} times as long; at most 2 ${verdict(times <= 2)}`;
  },
};

export const commands = [...Object.entries(STYLES).map(archive), version];
