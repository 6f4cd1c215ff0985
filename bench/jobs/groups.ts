import type { Group } from '../job.ts';
import { archiveSize, growth } from './archives.ts';
import { certified } from './certified.ts';
import { curves } from './curves.ts';
import { everyday } from './everyday.ts';
import { optimizers } from './optimizers.ts';
import { selectionQuality } from './selection-quality.ts';
import { selection } from './selection.ts';
import { filter, indicators } from './sets.ts';

export const groups: Group[] = [
  optimizers,
  filter,
  indicators,
  selection,
  everyday,
  curves,
  archiveSize,
  growth,
  selectionQuality,
  certified,
];
