/**
 * A study's folder: `study.json` holds the spec, and `results/` a file for each finished run. Every file appears whole
 * or not at all, and no two runs share one, so several processes can fill a folder without locks.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { link, mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../engine/messages/errors.ts';
import { plural, quote } from '../../engine/messages/text.ts';
import type { StudyPlan } from '../../engine/study/plan.ts';
import type { TaskResult } from '../../engine/study/result.ts';
import { jsonPieces, parseJson } from '../../formats/json.ts';
import { readResultFile, readStudy, writeResultFile, writeStudyFile, type Study } from '../../formats/study/file.ts';
import { writeOutput } from '../output.ts';
import { say } from '../progress.ts';
import { explainSystemError } from '../system-errors.ts';

const MANIFEST = 'study.json';
const RESULTS = 'results';
const RESULT_NAME = /^\d+\.json$/;

const resultName = (task: number): string => `${String(task).padStart(6, '0')}.json`;

/** Runs `action`, and names `file` in what it or the system refuses. */
async function about<T>(file: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : explainSystemError(error, file);
  }
}

export const readStudyFile = (file: string): Promise<Study> =>
  about(file, async () => readStudy(parseJson(await readFile(file))));

/** Of several processes that try at once, one wins. */
async function createOnce(file: string, pieces: Iterable<string>): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  await writeOutput(pieces, draft);
  try {
    await link(draft, file);
  } catch {
    // Some file systems have no hard links.
    if (!existsSync(file)) await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

export class StudyFolder {
  private writing = Promise.resolve();

  private constructor(
    private readonly path: string,
    readonly plan: StudyPlan,
  ) {}

  static async open(path: string): Promise<StudyFolder> {
    const manifest = join(path, MANIFEST);
    if (!existsSync(manifest)) throw new InputError(`${path} holds no study: it has no ${MANIFEST}.`);
    return new StudyFolder(path, (await readStudyFile(manifest)).plan);
  }

  /** Makes the folder, or checks that it holds this study. A new name, time limit or layout replaces the old. */
  static async claim(path: string, plan: StudyPlan): Promise<StudyFolder> {
    const manifest = join(path, MANIFEST);
    const text = [...jsonPieces(writeStudyFile(plan, []))].join('');
    await about(path, () => mkdir(join(path, RESULTS), { recursive: true }));
    if (!existsSync(manifest)) await createOnce(manifest, [text]);
    if ((await about(manifest, () => readFile(manifest, 'utf8'))) !== text) {
      const { id, spec } = (await readStudyFile(manifest)).plan;
      if (id !== plan.id) {
        throw new InputError(
          `${path} holds a different study, ${quote(spec.name)}. Give another --out, or resume that one from ${manifest}.`,
        );
      }
      await writeOutput([text], manifest);
    }
    return new StudyFolder(path, plan);
  }

  /** By task. A damaged file counts as no result. */
  async results(): Promise<Map<number, TaskResult>> {
    const folder = join(this.path, RESULTS);
    const names = existsSync(folder) ? await about(folder, () => readdir(folder)) : [];
    const results = new Map<number, TaskResult>();
    const damaged: string[] = [];
    for (const name of names.filter((candidate) => RESULT_NAME.test(candidate))) {
      const file = join(folder, name);
      const result = await about(file, () => readResultFile(this.plan, readFileSync(file)));
      if (result && name === resultName(result.task)) results.set(result.task, result);
      else damaged.push(file);
    }
    if (damaged.length > 0) say([`Ignoring ${plural(damaged.length, 'damaged result file')}, such as ${damaged[0]}.`]);
    return results;
  }

  store(result: TaskResult): Promise<void> {
    const file = join(this.path, RESULTS, resultName(result.task));
    const text = `${JSON.stringify(writeResultFile(this.plan, result))}\n`;
    return (this.writing = this.writing.then(() => writeOutput([text], file)));
  }
}
