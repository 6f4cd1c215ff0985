/** Finds out what a file is, and hands it to the screen that it is for. */
import type { Identified } from '../../workers/lab/files/file-protocol.ts';
import { askDesk, restartDesk } from '../catalog.ts';
import { handover } from '../handover.ts';
import { reportFailure } from '../ui/failures.ts';
import { asJob } from '../work/jobs.ts';
import { preview, type Destination } from './previewing.ts';

async function openFile(file: File, screen?: Destination): Promise<void> {
  const found = await asJob(`Reading ${file.name}`, (signal) => {
    signal.addEventListener('abort', restartDesk);
    return askDesk<Identified>((desk) => desk.identify(file, file.name));
  });
  if (found.kind === 'spec') return handover.fillInLab(found.draft, `The set-up is filled in from ${file.name}.`);
  if (found.kind === 'run') return handover.openRunFile(found.upload);
  if (found.kind === 'study') return handover.openStudyFile(found.upload);
  preview({ input: { file: found.upload, syntax: {} }, screen });
}

/** `screen` is the one whose own button asked for them. */
export async function openFiles(files: readonly File[], screen?: Destination): Promise<void> {
  for (const file of files) {
    await openFile(file, screen).catch((error: unknown) => reportFailure(`${file.name} could not be opened`, error));
  }
}
