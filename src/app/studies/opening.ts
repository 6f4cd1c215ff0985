/** Every way into a study, and the way from one of its cells to the Lab. */
import { formatNumber } from '../../engine/messages/text.ts';
import type { Timing } from '../../engine/study/estimate.ts';
import type { TableCell } from '../../engine/study/report/model.ts';
import type { Upload } from '../../workers/lab/files/file-protocol.ts';
import type { DraftInput } from '../forms/run-draft.ts';
import { handover } from '../handover.ts';
import { reportFailure } from '../ui/failures.ts';
import { clearComplaints } from '../ui/notices.ts';
import { asJob } from '../work/jobs.ts';
import { showPage } from './state/address.ts';
import { desk } from './state/desk.ts';
import { fillForm } from './state/draft.ts';
import { followOtherTabs } from './state/following.ts';
import { interruptedStudy, run } from './state/running.ts';
import { adoptStudy, openStudy } from './state/shelf.ts';
import type { Study } from './state/study.ts';

followOtherTabs();

// A study that was running before a reload goes on. If it cannot be opened, its page says why.
if (typeof interruptedStudy === 'string')
  openStudy(interruptedStudy).then(
    (study) => study && run(study),
    () => {},
  );

/** A file with results joins the kept studies; one without is a spec, and fills in the form. */
export const openStudyFile = ({ name, content }: Upload): Promise<void> =>
  asJob(`Opening ${name}`, async (signal) => {
    const { spec, results } = await desk.call((api) => api.read(content), signal);
    clearComplaints();
    if (results.length === 0) fillForm(spec, name);
    else showPage((await adoptStudy(spec, results, signal)).record.id);
  });

export async function startStudy(spec: unknown, probes: Timing[] = []): Promise<void> {
  try {
    const study = await asJob('Planning the study', (signal) => adoptStudy(spec, [], signal));
    study.probes = probes;
    clearComplaints();
    showPage(study.record.id);
    void run(study, { again: true });
  } catch (error) {
    reportFailure('The study could not start', error);
  }
}

export interface MedianRun {
  task: number;
  seed: number;
  value: number;
}

export function medianRunOf({ outline: { seeds } }: Study, cell: TableCell): MedianRun | undefined {
  const { medianTask: task, samples, tasks } = cell;
  return task === undefined
    ? undefined
    : { task, seed: seeds[task % seeds.length], value: samples[tasks.indexOf(task)] };
}

/** `set` and `metric` are the labels of what the cell shows. */
export async function openInLab(
  study: Study,
  { task, seed, value }: MedianRun,
  set: string,
  metric: string,
): Promise<void> {
  try {
    const { spec, cell, trueFront } = await asJob('Finding the run', (signal) =>
      study.client.call((api) => api.labRun(task), signal),
    );
    const caveat = trueFront ? '' : " Distances here are to this run's own best known front, so they differ.";
    const news = `Seed ${seed} of ${cell} is the cell's median run. In the study, ${set} ends with ${metric} = ${formatNumber(value)}.`;
    const source = study.outline.sets.find(({ label }) => label === set)?.archive || 1;
    handover.runInLab(spec as DraftInput, news + caveat, source);
  } catch (error) {
    reportFailure('The run could not be opened', error);
  }
}
