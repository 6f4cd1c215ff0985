/** The worker that answers what needs no results, and the presets and fields that it gives the screen. */
import { use } from 'react';
import { StudyWorker } from '../../../workers/study/client.ts';
import type { StudyCatalog } from '../../../workers/study/protocol.ts';

export const desk = new StudyWorker();

const described = desk.call((api) => api.describeStudies());
// Whatever uses it shows the failure, and there may be nothing yet.
described.catch(() => {});

export const useStudyCatalog = (): StudyCatalog => use(described);
