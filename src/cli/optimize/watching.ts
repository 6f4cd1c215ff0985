import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Plan } from '../../engine/run/plan.ts';
import { watchFile, type WatchServer } from '../watch/server.ts';
import { attempting } from './files.ts';
import { EVALUATIONS } from './journal.ts';
import type { LogFormat } from './log-format.ts';
import type { Listener } from './session.ts';

export type Watching = WatchServer & Listener;

/**
 * Opens the Lab on a copy of the log. The page follows a file that only grows, and the log itself is sorted at the end.
 * So a line's number in the copy would lead to another design in the log, and a first column names each by its row.
 */
export async function startWatching({ spec, source }: Plan, format: LogFormat): Promise<Watching> {
  const folder = attempting('Cannot make a temporary folder', () => mkdtempSync(join(tmpdir(), 'pareto-lab-')));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.on('exit', remove);
  const file = join(folder, EVALUATIONS);
  const header = `design,${format.header}`;
  attempting(`Cannot write ${file}`, () => writeFileSync(file, header));
  const { seed, archivers, selections, indicators, preference, normalization, referencePoint, plugins } = spec;
  const server = await watchFile(file, {
    reading: { separator: 'comma', decimal: 'point', header: true, name: 1 },
    setup: { seed, archivers, selections, indicators, preference, normalization, referencePoint, plugins },
    budget: source.evaluations,
  });
  let shown = 0;
  const write = (text: string, flag: 'a' | 'w'): void => {
    try {
      writeFileSync(file, text, { flag });
    } catch {
      // The search matters more than its picture.
    }
  };
  return {
    ...server,
    show: (entry) => write(`Evaluation ${entry.row},${format.write(entry, shown++ === 0)}`, 'a'),
    startOver() {
      shown = 0;
      write(header, 'w');
    },
    close: () => server.close().finally(remove),
  };
}
