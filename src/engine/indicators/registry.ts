import { coverage } from './coverage.ts';
import { dominatedMembers } from './dominated-members.ts';
import { averagedHausdorff, epsilon, gd, hausdorff, igd, igdC, igdPlus, igdPlusC } from './front-distance.ts';
import { hv } from './hv.ts';
import type { IndicatorDescriptor } from './indicator.ts';
import { loss } from './loss.ts';
import { uniformity } from './uniformity.ts';

export const indicators: readonly IndicatorDescriptor[] = [
  hv,
  igd,
  igdPlus,
  gd,
  hausdorff,
  averagedHausdorff,
  epsilon,
  loss,
  igdC,
  igdPlusC,
  coverage,
  uniformity,
  dominatedMembers,
];
