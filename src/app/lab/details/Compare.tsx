import type { ReactElement, ReactNode } from 'react';
import type { Entry } from '../../../engine/catalog.ts';
import { alikeAmong } from '../../../engine/explain/alike.ts';
import { scoreText } from '../../../engine/explain/scores.ts';
import { formatCount, plural } from '../../../engine/messages/text.ts';
import type { Comparison, Standing } from '../../../workers/lab/views/results-protocol.ts';
import { useCatalog } from '../../catalog.ts';
import { Mark } from '../../plots/Mark.tsx';
import { usePalette } from '../../plots/palette.ts';
import { DataTable, type TableColumn } from '../../ui/DataTable.tsx';
import { Term } from '../../ui/Tip.tsx';
import { formatBytes, formatSeconds } from '../../ui/units.ts';
import { absenceOf } from '../absence.ts';
import { styleOf } from '../styleOf.ts';

type Column = TableColumn<Standing>;

function numeric(
  header: string,
  help: string,
  valueOf: (row: Standing) => number | null | undefined,
  format: (value: number) => string,
): Column {
  const value = (row: Standing): number | undefined => valueOf(row) ?? undefined;
  return {
    id: header,
    header,
    help,
    value,
    cell: (row) => [value(row)].map((known) => (known === undefined ? '' : format(known))),
  };
}

/** The sets that the headline ranks, or else all that are bounded. */
function rivalsAmong(standings: Standing[]): Standing[] {
  const bounded = standings.flatMap(({ size, ...row }) => (row.isUnbounded || !size ? [] : { ...row, size }));
  const alike = alikeAmong(bounded);
  return alike.length > 1 ? alike : bounded;
}

function scoreColumn(
  { standings, indicators }: Comparison,
  index: number,
  { id, label, summary, better }: Entry,
): Column {
  const value = ({ scores }: Standing): number | undefined => scores[index].value ?? undefined;
  const rivals = rivalsAmong(standings);
  const values = rivals.flatMap((row) => value(row) ?? []);
  const best = new Set(values).size > 1 && (better === 'higher' ? Math.max(...values) : Math.min(...values));
  const cell = (row: Standing): ReactNode => {
    const { value: score, note } = row.scores[index];
    const text = scoreText(id, row.scores[index]);
    const shown = note ? <Term means={note}>{text}</Term> : text;
    return score === best && rivals.some(({ key }) => key === row.key) ? <b>{shown}</b> : shown;
  };
  const { label: symbol, terms } = indicators[index];
  const direction = better === 'higher' ? 'Higher' : 'Lower';
  return {
    id: `score ${index}`,
    header: terms ? `${symbol} (${terms})` : symbol,
    help: `${label}. ${summary} ${direction} is better; the best is bold, of the sets of like size if there are such, and never an unbounded archive.`,
    value,
    cell,
  };
}

const NOT_TIMED = 'A stored run has its times for the last generation only.';

function timeColumn(part: keyof Standing['seconds'], header: string, help: string): Column {
  const column = numeric(header, help, (row) => row.seconds[part], formatSeconds);
  return {
    ...column,
    cell: (row) => (row.seconds[part] === null ? <Term means={NOT_TIMED}>–</Term> : column.cell(row)),
  };
}

const TIMES = {
  optimizer: ['Search', 'Time in the optimiser and the problem, up to this generation.'],
  removal: ['Removal', 'Time to take in solutions and remove the dominated ones, up to this generation.'],
  truncation: ['Truncation', 'Time to cut the archive down to its size, up to this generation.'],
  selection: ['Selection', 'Time to choose this final set.'],
};

export function Compare({ comparison }: { comparison: Comparison }): ReactElement {
  const catalog = useCatalog();
  const palette = usePalette();
  const { standings, indicators, frontPoints = 0 } = comparison;
  const name = (row: Standing): ReactNode => (
    <span className="set-name">
      <Mark {...styleOf(palette, row)} /> {row.label}
    </span>
  );
  const columns: Column[] = [
    { id: 'set', header: 'Set', text: true, value: (row) => row.label, cell: name },
    {
      ...numeric('Size', 'How many members the set has in this generation.', (row) => row.size, formatCount),
      cell: ({ kind, size, sentences: [why] }) =>
        size === undefined ? <Term means={why}>{absenceOf({ kind })}</Term> : formatCount(size),
    },
    numeric(
      'Found',
      'The true front has only so many points. This is how many of them the set holds exactly.',
      (row) => row.found,
      (found) => `${formatCount(found)} of ${formatCount(frontPoints)}`,
    ),
    ...indicators.flatMap(({ id }, i) => {
      const entry = catalog.indicators.find((candidate) => candidate.id === id);
      return entry && id !== 'dominated-members' ? [scoreColumn(comparison, i, entry)] : [];
    }),
    numeric('Dominated', 'How many members some evaluated solution dominates.', (row) => row.dominated, formatCount),
    numeric(
      'Peak size',
      'The most members that the archive has held at once, before maintenance.',
      (row) => row.peakSize,
      formatCount,
    ),
    numeric(
      'Peak memory',
      "What the objectives and variables of that many members take, with a certified archive's corners, at 8 bytes a number.",
      (row) => row.peakBytes,
      formatBytes,
    ),
  ];
  const filled = columns.filter(
    ({ id, value }) => id === 'Size' || id.startsWith('score') || standings.some((row) => value?.(row) !== undefined),
  );
  const times = (Object.keys(TIMES) as (keyof typeof TIMES)[])
    .filter((part) => standings.some(({ seconds }) => seconds[part] !== undefined))
    .map((part) => timeColumn(part, TIMES[part][0], TIMES[part][1]));
  return (
    <div data-generation={comparison.generation}>
      <DataTable label="Compare" columns={[...filled, ...times]} rows={standings} keyOf={(row) => row.key} />
    </div>
  );
}

const rounded = (value: number): number => Number(value.toPrecision(4));
const vectorText = (values: number[]): string => `(${values.map(rounded).join(', ')})`;

/** How the indicators were measured. */
export function ScaleNote({ comparison: { scale, withheld } }: { comparison: Comparison }): ReactNode {
  if (!scale) return null;
  const front = scale.front === 'true' ? 'true front' : 'best known front';
  const [first, ...others] = scale.referencePoint.map(rounded);
  const isUniform = others.length > 2 && others.every((other) => other === first);
  const bounds = `Ideal point ${vectorText(scale.ideal)}, nadir point ${vectorText(scale.nadir)}, hypervolume reference point ${vectorText(scale.referencePoint)}.`;
  return (
    <p className="hint clipped">
      {withheld.infeasible > 0 && `${plural(withheld.infeasible, 'infeasible solution')} so far entered no archive. `}
      Measured against the {front},{' '}
      <Term means={`${bounds} They are the same for every set and generation.`}>
        {scale.normalized ? 'scaled from ideal to nadir' : "in the objectives' own units"}
      </Term>
      ; HV reference {isUniform ? `${first} in each objective` : vectorText(scale.referencePoint)}
    </p>
  );
}
