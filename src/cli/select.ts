import { Command } from 'commander';
import { scalingAdvice } from '../engine/descriptors/scaling-advice.ts';
import { nondominatedIndices } from '../engine/dominance/nondominated.ts';
import { select } from '../engine/library/sets.ts';
import { formatCount, plural } from '../engine/messages/text.ts';
import { gather } from '../engine/points/points.ts';
import { flipPoint } from '../engine/run/signs.ts';
import { selections } from '../engine/selection/registry.ts';
import { usableRows } from '../formats/points/dataset/tally.ts';
import { tiesOf } from '../formats/points/dataset/ties.ts';
import { loadPoints } from './point-input.ts';
import {
  componentOf,
  parseNumber,
  parseNumbers,
  readsPoints,
  variablesFileOption,
  type PointFlags,
} from './point-options.ts';
import { accountFor, keptOf, printRows } from './point-output.ts';
import { say } from './progress.ts';

interface SelectFlags extends PointFlags {
  method?: string;
  k?: number;
  point?: number[];
  radius?: number;
  variablesFile?: string;
}

export const selectCommand = readsPoints<SelectFlags>(
  new Command('select')
    .description("pick k of a file's non-dominated rows")
    .option('--method <id>', 'the selection method (default: distance, or preference with --point)')
    .option('-k <n>', 'how many rows to pick', parseNumber)
    .option('--point <a,b>', 'the objective values that you hope for', parseNumbers)
    .option('--radius <r>', 'the radius of the region of interest', parseNumber)
    .addOption(variablesFileOption()),
  'method',
  async (file, flags, options) => {
    const { k, point, radius, seed, method = point ? 'preference' : 'distance' } = flags;
    const spec = componentOf(selections, method, { k, point, radius }, flags);
    const dataset = await loadPoints(file, options, flags);
    const { objectives, columns } = dataset;

    const usable = usableRows(dataset.table, dataset);
    const candidates = nondominatedIndices(gather(objectives, usable)).map((index) => usable[index]);
    const picked = select(gather(objectives, candidates), { ...flipPoint(spec, columns.maximize), seed });
    say([`Selected ${formatCount(picked.length)} of ${plural(candidates.length, 'non-dominated row')}.`]);
    const advice = scalingAdvice(selections, spec, gather(objectives, candidates), (flag) => `--set ${flag}=true`);
    if (advice) say([advice]);
    const indices = picked.map((index) => candidates[index]);
    const kept = keptOf(dataset, indices);
    const front = candidates.length + [...tiesOf(objectives, candidates, usable).values()].flat().length;
    say(accountFor(kept, 'dominated', [[front - indices.length - kept.ties, 'non-dominated but not selected']]));
    await printRows(kept, flags);
  },
);
