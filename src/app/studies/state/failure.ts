import { Interrupted } from '../../../workers/connection.ts';
import { explain } from '../../ui/failures.ts';

/** For the place on a page that some work has left empty. Work that was cancelled needs no remedy. */
export const whyEmpty = (error: unknown): string =>
  error instanceof Interrupted && !error.crashed ? 'it was cancelled.' : explain(error);
