import { Command } from 'commander';
import { eachObjective } from '../engine/descriptors/fields.ts';
import { indicators } from '../engine/indicators/registry.ts';
import { measurement, worstValue } from '../engine/library/sets.ts';
import { gather } from '../engine/points/points.ts';
import { flipPoint, flipVector } from '../engine/run/signs.ts';
import type { Columns } from '../engine/run/subject.ts';
import { describeShares, emptyTally, usableRows } from '../formats/points/dataset/tally.ts';
import { writeOutput } from './output.ts';
import { loadPoints } from './points/input.ts';
import { componentOf, parseNumber, parseNumbers, readsPoints, type PointFlags } from './points/options.ts';
import { say } from './progress.ts';

interface MeasureFlags extends PointFlags {
  indicator: string;
  front?: string;
  referencePoint?: number[];
  point?: number[];
  radius?: number;
}

/** In the engine's signs. One value serves for every objective. */
function referenceOf(given: number[], { maximize }: Columns): number[] {
  return flipVector(eachObjective(given.length === 1 ? given[0] : given, maximize.length, 'referencePoint'), maximize);
}

export const measureCommand = readsPoints<MeasureFlags>(
  new Command('measure')
    .description("compute an indicator of a file's rows, without normalising them")
    .requiredOption('--indicator <id>', 'the indicator, such as hv or igd-plus')
    .option('--front <file>', 'the reference set, for indicators that compare with one')
    .option(
      '--reference-point <a,b>',
      "the hypervolume's reference point, in the file's own units and signs",
      parseNumbers,
    )
    .option('--point <a,b>', 'the objective values that you hope for, for indicators of a region', parseNumbers)
    .option('--radius <r>', 'the radius of that region', parseNumber),
  'indicator',
  async (file, flags, options) => {
    const { point, radius, seed } = flags;
    const spec = componentOf(indicators, flags.indicator, { point, radius }, flags);
    const dataset = await loadPoints(file, options, { ...flags, takesRun: true });
    const { table, columns, trueFront: front } = dataset;
    const referencePoint = flags.referencePoint && referenceOf(flags.referencePoint, columns);

    const tally = emptyTally();
    const usable = usableRows(table, dataset, tally);
    say([describeShares(tally, [], 'measured')]);
    const points = gather(dataset.objectives, usable);
    const result = measurement(points, { ...flipPoint(spec, columns.maximize), front, referencePoint, seed });
    if (result.note) say([result.note]);
    const text = flags.json
      ? JSON.stringify({ indicator: spec.id, ...result })
      : String(result.value ?? worstValue(spec.id));
    await writeOutput([`${text}\n`], flags.out);
  },
);
