import { once } from 'node:events';
import { constants, createWriteStream, rmSync, type Stats } from 'node:fs';
import { access, chmod, chown, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../engine/messages/errors.ts';
import { beforeSignal } from './signals.ts';
import { explainSystemError } from './system-errors.ts';

/** The file that `path` stands for: a link is followed, also to a file that is not there yet. */
async function targetOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : targetOf(resolve(await realpath(dirname(path)), link));
  }
}

/** Refuses an output file that cannot be written, before the work that would fill it. */
export async function checkOutput(file: string | undefined): Promise<void> {
  if (file === undefined || file === '-') return;
  if (file === '') throw new InputError('Cannot write a file whose name is empty.');
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${file}: it is a folder.`);
  try {
    if (existing) await access(file, constants.W_OK);
    // A file is replaced by a new one beside it.
    if (!existing || existing.isFile()) await access(dirname(await targetOf(file)), constants.W_OK);
  } catch (error) {
    throw explainSystemError(error, `Cannot write ${file}`);
  }
}

/** Gives a new file the owner, group and mode of the one that it replaces, as far as the system allows. */
async function takeAfter(file: string, { uid, gid, mode }: Stats): Promise<void> {
  await chown(file, uid, gid)
    .catch(() => chown(file, -1, gid))
    .catch(() => {});
  // The mode that it was made with went through the umask.
  await chmod(file, mode).catch(() => {});
}

async function writeWhole(file: string, pieces: Iterable<string>): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a named pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return pipeline(pieces, createWriteStream(file));
  const target = await targetOf(file);
  const temporary = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  const unwatch = beforeSignal(() => rmSync(temporary, { force: true }));
  try {
    await pipeline(pieces, createWriteStream(temporary, { mode: existing?.mode, flush: true }));
    if (existing) await takeAfter(temporary, existing);
    await rename(temporary, target);
  } finally {
    unwatch();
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
