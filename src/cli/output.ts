import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { constants, createWriteStream, rmSync } from 'node:fs';
import { access, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../engine/messages/errors.ts';
import { explainSystemError } from './system-errors.ts';

/** Refuses an output file that cannot be written, before the work that would fill it. */
export async function checkOutput(file: string | undefined): Promise<void> {
  if (file === undefined || file === '-') return;
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${file}: it is a folder.`);
  await access(existing ? file : dirname(file), constants.W_OK).catch((error: unknown) => {
    throw explainSystemError(error, `Cannot write ${file}`);
  });
}

async function writeWhole(file: string, pieces: Iterable<string>): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a named pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return pipeline(pieces, createWriteStream(file));
  const target = existing ? await realpath(file) : file;
  const temporary = `${target}.${randomUUID().slice(0, 8)}.tmp`;
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', abandon).once('SIGTERM', abandon);
  try {
    await pipeline(pieces, createWriteStream(temporary, { mode: existing?.mode, flush: true }));
    await rename(temporary, target);
  } finally {
    process.off('SIGINT', abandon).off('SIGTERM', abandon);
    await rm(temporary, { force: true });
  }
}

/** Writes to standard output, or to `file` whole or not at all. */
export async function writeOutput(pieces: Iterable<string>, file?: string): Promise<void> {
  if (file !== undefined && file !== '-') {
    return writeWhole(file, pieces).catch((error: unknown) => {
      throw explainSystemError(error, `Cannot write ${file}`);
    });
  }
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}
