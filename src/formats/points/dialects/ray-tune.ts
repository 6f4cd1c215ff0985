/** Ray Tune's table of results. What a trial reported is what is left beside the settings and Ray's own records. */
import { hasHeader, type Dialect, type Rule } from './dialect.ts';

const OWN = [
  'training_iteration',
  'time_(?:this_iter|total)_s',
  '(?:time|timesteps|iterations)_since_restore',
  '(?:timesteps|episodes)_total',
  'warmup_time',
  'pid',
  'node_ip',
  'done',
];

const RULES: Rule[] = [
  // JSON's nested "config" comes with an underscore.
  [/^config[/._](.+)$/is, 'variable'],
  [new RegExp(`^(?:${OWN.join('|')})$`, 'i'), 'carried'],
];

export const rayTune: Dialect = {
  naming: (headers) =>
    hasHeader(headers, /^(?:config[/.].|time_this_iter_s$|iterations_since_restore$)/i) ? { rules: RULES } : undefined,
};
