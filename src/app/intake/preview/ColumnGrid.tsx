import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { LIMITS } from '../../../engine/descriptors/limits.ts';
import { formatCount } from '../../../engine/messages/text.ts';
import type { Layout } from '../../../formats/points/roles/layout.ts';
import type { DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/choices.tsx';
import { RangeForm } from './RangeForm.tsx';
import { isDirection, USES, usesOf, withUse, type Use } from './uses.ts';

const SHOWN_VALUES = 3;
/** More columns than this are listed in steps. */
const LISTED = 100;
/** With more columns than this, the dialog takes the whole screen. */
const FEW = 15;

const DIRECTIONS = [
  { use: 'minimize', short: 'Min', verb: 'Minimise', Icon: ArrowDown },
  { use: 'maximize', short: 'Max', verb: 'Maximise', Icon: ArrowUp },
] as const;

/** Seventeen digits would leave no room for a second value. */
const brief = (cell: string): string =>
  /^-?\d*\.\d{5,}(?:e.*)?$/.test(cell) ? String(Number(Number(cell).toPrecision(4))) : cell || '–';

interface ColumnGridProps {
  report: DataReport;
  layout: Layout;
  /** Only a replay has generations. */
  replays: boolean;
  onChange(layout: Layout): void;
}

/** A card for each column, so that dozens are in view at once. */
export function ColumnGrid({ report, layout, replays, onChange }: ColumnGridProps): ReactElement {
  const { columns, firstRows, guess, higherIsBetter } = report;
  const [listed, setListed] = useState(LISTED);
  const ranged = columns.length > (report.header ? 20 : 4);
  const uses = usesOf(layout, columns.length);
  const guessedUses = usesOf(guess, columns.length);

  function toggle(column: number, use: Use): void {
    // Nobody wants to unpick thirty guesses one by one.
    if (layout.objectives.length > LIMITS.objectives)
      return onChange(withUse(withUse(layout, layout.objectives, 'carried'), [column], use));
    const otherwise = isDirection(guessedUses[column]) ? 'carried' : guessedUses[column];
    onChange(withUse(layout, [column], uses[column] === use ? otherwise : use));
  }

  return (
    <>
      <ul className="column-grid" aria-label="Columns" data-many={columns.length > FEW || undefined}>
        {columns.slice(0, listed).map(({ name, numeric, readable }, column) => {
          const use = uses[column];
          const values = firstRows.slice(0, SHOWN_VALUES).map((cells) => cells[column]);
          return (
            <li
              key={column}
              data-objective={isDirection(use) || undefined}
              data-carried={use === 'carried' || undefined}
            >
              <p title={`Column ${column + 1}: ${name}\n${values.join('\n')}`}>
                {(ranged || !report.header) && <span className="muted">{column + 1}</span>}
                <b>{name}</b>
                <span
                  className="first-values"
                  style={{ flexBasis: `${Math.min(12, brief(values[0] ?? '').length + 1)}ch` }}
                >
                  {values.map((value, i) => (
                    <span key={i} className="clipped">
                      {i > 0 && ' · '}
                      {brief(value)}
                    </span>
                  ))}
                </span>
              </p>
              <div>
                {(numeric || readable || isDirection(use)) &&
                  DIRECTIONS.map(({ use: own, short, verb, Icon }) => (
                    <button
                      key={own}
                      type="button"
                      aria-label={`${verb} ${name}`}
                      aria-pressed={use === own}
                      data-suggested={
                        (own === 'maximize' && use !== own && higherIsBetter.includes(column)) || undefined
                      }
                      onClick={() => toggle(column, own)}
                    >
                      <Icon size={11} aria-hidden />
                      {short}
                    </button>
                  ))}
                <Select
                  label={`Role of ${name}`}
                  value={use}
                  options={USES.filter(({ value }) => replays || value === use || value !== 'generation')}
                  onChange={(chosen) => onChange(withUse(layout, [column], chosen))}
                />
              </div>
            </li>
          );
        })}
      </ul>
      {columns.length > listed && (
        <Button tone="link" onClick={() => setListed(listed + 5 * LISTED)}>
          Show more of the {formatCount(columns.length)} columns
        </Button>
      )}
      {ranged && <RangeForm count={columns.length} onApply={(chosen, use) => onChange(withUse(layout, chosen, use))} />}
    </>
  );
}
