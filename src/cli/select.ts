import { Command, Option } from 'commander';
import { resolveComponent } from '../engine/descriptors/descriptor.ts';
import { scalingAdvice } from '../engine/descriptors/scaling-advice.ts';
import { validate } from '../engine/descriptors/validate.ts';
import { nondominatedIndices } from '../engine/dominance/nondominated.ts';
import { boundSentence, lossSentence } from '../engine/loss/sentence.ts';
import { InputError, within } from '../engine/messages/errors.ts';
import { formatCount, plural, quote } from '../engine/messages/text.ts';
import { gather, type Points } from '../engine/points/points.ts';
import { flipPoint } from '../engine/run/signs.ts';
import { seedField } from '../engine/run/spec.ts';
import { adviseAlpha, alphaSentence } from '../engine/selection/alpha.ts';
import { selections } from '../engine/selection/registry.ts';
import { suggest, type Suggestion } from '../engine/selection/suggestion.ts';
import type { FileDataset } from '../formats/points/dataset/dataset.ts';
import { usableRows } from '../formats/points/dataset/tally.ts';
import { tiesOf } from '../formats/points/dataset/ties.ts';
import { nameOf } from '../formats/points/dataset/write.ts';
import { loadPoints } from './points/input.ts';
import {
  componentOf,
  parseNumber,
  parseNumbers,
  readsPoints,
  variablesFileOption,
  type PointFlags,
} from './points/options.ts';
import { accountFor, keptOf, printRows } from './points/output.ts';
import { say } from './progress.ts';

interface SelectFlags extends PointFlags {
  method?: string;
  k?: number;
  tolerance?: number;
  pin?: string[];
  point?: number[];
  radius?: number;
  weights?: number[];
  alpha?: number;
  variablesFile?: string;
}

const parseShare = (text: string): number => parseNumber(text.replace(/(?<=^[\d.]+)%$/, 'e-2'));

function methodOf({ method, point, tolerance, pin, weights }: SelectFlags): string {
  if (method !== undefined) return method;
  if (point) return 'preference';
  if (tolerance !== undefined || pin) return 'cover';
  return weights ? 'compromise' : 'distance';
}

/** Positions in `usable`. A row goes by its name, or in a file without names by its number in the JSON output. */
function findPinned({ table, layout, rows }: FileDataset, usable: ArrayLike<number>, wanted: string[]): number[] {
  const isNamed = layout.name !== undefined;
  const labels = Array.from(usable, (index) => (isNamed ? nameOf(table, layout, rows[index]) : String(rows[index])));
  const limits = layout.where ? ' that passes the limits' : '';
  return wanted.map((label) => {
    const position = labels.indexOf(label);
    const what = `${isNamed ? 'the name' : 'the number, from 0,'} of`;
    if (position < 0)
      throw new InputError(`${quote(label)} is not ${what} a feasible row with all its objectives${limits}`, ['pin']);
    if (labels.includes(label, position + 1)) throw new InputError(`${quote(label)} is ${what} several rows`, ['pin']);
    return position;
  });
}

/** What the rows lose, and how near that is to the best. */
function verdictOn(found: Suggestion, front: number, names: readonly string[], hasPins: boolean): string[] {
  const { indices, among, loss, lowerBound = 0, fewest } = found;
  const size = indices.length;
  return [
    among < front && `Alpha drops ${formatCount(front - among)} of them first, and leaves ${formatCount(among)}.`,
    lossSentence(found, { size, among, names }),
    boundSentence(loss, lowerBound, size, hasPins),
    fewest !== undefined &&
      size > 1 &&
      (fewest ? 'No fewer rows reach the tolerance.' : 'Fewer rows may reach the tolerance.'),
  ].filter((sentence) => typeof sentence === 'string');
}

const OFFER_OF_COVER = 'These rows are spread evenly. To look for those that lose least, add --method cover.';

function alphaOffer(front: Points, names: readonly string[]): string | undefined {
  const advice = adviseAlpha(front);
  return advice && `${alphaSentence(advice, names)} To drop such rows first, add --alpha ${advice.alpha}.`;
}

export const selectCommand = readsPoints<SelectFlags>(
  new Command('select')
    .description("pick k of a file's non-dominated rows, and say what they lose")
    .option(
      '--method <id>',
      'cover loses least, and distance spreads evenly; "pareto-lab list selections" has the others ' +
        '(default: distance, or the one that a flag below implies)',
    )
    .option('-k <n>', 'how many rows to pick (default: 100, or 1 for knee and compromise)', parseNumber)
    .option(
      '--tolerance <share>',
      "for cover, in place of -k: the loss to stay within, as 0.05 or 5% of each objective's range",
      parseShare,
    )
    .addOption(
      new Option(
        '--pin <row>',
        'for cover: a row to keep, by its name, or by its number from 0 if rows have no names; may be repeated',
      ).argParser((row, earlier: string[] = []) => [...earlier, row]),
    )
    .option('--point <a,b>', 'the objective values that you hope for', parseNumbers)
    .option(
      '--radius <r>',
      "the radius of the region around it, in the objectives' units unless --set normalize=true",
      parseNumber,
    )
    .option('--weights <a,b>', 'for compromise: how much each objective matters', parseNumbers)
    .option(
      '--alpha <a>',
      'first drop rows that are barely better in one objective and far worse in another; try 0.02',
      parseNumber,
    )
    .addOption(variablesFileOption()),
  'method',
  async (file, flags, options) => {
    const { k, tolerance, pin, point, radius, weights, alpha } = flags;
    const method = methodOf(flags);
    const spec = componentOf(selections, method, { k, tolerance, point, radius, weights, alpha }, flags);
    if (pin && method !== 'cover')
      throw new InputError(`does not apply to ${method}; leave it out, or use cover`, ['pin']);
    const seed = within(['seed'], () => validate(seedField, flags.seed));
    const dataset = await loadPoints(file, options, { ...flags, takesRun: true });
    const { objectives, columns } = dataset;
    const resolved = resolveComponent(selections, flipPoint(spec, columns.maximize), {
      objectives: objectives.dimension,
    });

    const usable = usableRows(dataset.table, dataset);
    const pinned = pin ? findPinned(dataset, usable, pin) : [];
    const points = gather(objectives, usable);
    const candidates = nondominatedIndices(points);
    const found = candidates.length > 0 ? suggest(points, resolved, seed, pinned, candidates) : undefined;
    const indices = found?.indices.map((index) => usable[index]) ?? [];
    say([`Selected ${formatCount(indices.length)} of ${plural(candidates.length, 'non-dominated row')}.`]);
    if (found) say(verdictOn(found, candidates.length, columns.objectives, pinned.length > 0));
    const front = gather(points, candidates);
    const advice = [
      flags.method === undefined && method === 'distance' && found?.loss ? OFFER_OF_COVER : undefined,
      scalingAdvice(selections, spec, front, (flag) => `--set ${flag}=true`),
      spec.alpha === undefined ? alphaOffer(front, columns.objectives) : undefined,
    ];
    say(advice.filter((sentence) => sentence !== undefined));

    const taken = new Set(indices);
    const passedOver = Array.from(candidates, (index) => usable[index]).filter((index) => !taken.has(index));
    const theirTies = [...tiesOf(objectives, passedOver, usable).values()].flat();
    const kept = keptOf(dataset, indices);
    say(
      accountFor(kept, 'dominated', [
        [passedOver.length, 'non-dominated but not selected'],
        [theirTies.length, 'equal to one of those'],
      ]),
    );
    await printRows(kept, flags);
  },
);
