import { plural } from '../../engine/messages/text.ts';
import { hasOnlyLogs } from '../../engine/study/logs/repeats.ts';
import type { StudySpec } from '../../engine/study/spec.ts';

/** "2 problems × 1 algorithm × 11 seeds" */
export const describeGrid = ({ problems, algorithms, parameters, seeds }: StudySpec): string =>
  [
    plural(problems.length, 'problem'),
    ...(hasOnlyLogs({ problems }) ? [] : [plural(algorithms.length, 'algorithm')]),
    ...parameters.map(({ path, label = path, values }) =>
      path === 'method' ? plural(values.length, 'method') : `${plural(values.length, 'value')} of ${label}`,
    ),
    plural(Array.isArray(seeds) ? seeds.length : seeds, 'seed'),
  ].join(' × ');
