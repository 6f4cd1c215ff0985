/** Optuna's SQLite database, whose schema has been the same since 3.2. */
import type { Database, SqlValue } from 'sql.js';
import initSqlJs from 'sql.js/dist/sql-wasm-inline.js';
import { InputError } from '../../../../engine/messages/errors.ts';
import { damaged } from '../../bytes/damage.ts';
import { checkTableSize } from '../../limits.ts';
import type { SyntaxOptions } from '../../options.ts';
import type { Grid } from '../grid.ts';
import { parseLooseJson } from '../json.ts';
import { chooseStudy, METRIC_NAMES, newTrial, parameterReader, studyGrid, type Study, type Trial } from './study.ts';

const TABLES = [
  'studies',
  'study_directions',
  'study_system_attributes',
  'trials',
  'trial_values',
  'trial_params',
  'trial_user_attributes',
  'trial_system_attributes',
];

const INFINITIES = new Map<SqlValue, number>([
  ['INF_POS', Infinity],
  ['INF_NEG', -Infinity],
]);

/** Every query is one pass over one table, which no content of the file can make slow. */
function* rowsOf(database: Database, query: string): Generator<SqlValue[]> {
  const statement = database.prepare(query);
  for (let count = 1; statement.step(); count++) {
    checkTableSize(count, 1, 'database');
    yield statement.get();
  }
}

function checkSchema(database: Database): void {
  // A view or a computed column of these names could run a query of its own.
  const tables = new Map<SqlValue, string>();
  for (const [name, sql] of rowsOf(database, "SELECT name, sql FROM sqlite_master WHERE type = 'table'")) {
    if (!/\bVIRTUAL\b|\bAS\s*\(/i.test(String(sql))) tables.set(name, String(sql));
  }
  if (!tables.has('studies') || !tables.has('trials')) {
    throw new InputError('The file is an SQLite database, but not one of Optuna. Export its table as CSV.');
  }
  if (!TABLES.every((name) => tables.has(name)) || !tables.get('trial_values')?.includes('value_type')) {
    throw new InputError(
      'The database is damaged, or from an Optuna before 3.0. Run "optuna storage upgrade" on a copy.',
    );
  }
}

function readStudy(database: Database, studyId: SqlValue, name: string): Study {
  /** The rows of `table` whose `key` is one of `owners`, each with its owner. */
  function* owned<T>(
    owners: ReadonlyMap<SqlValue, T>,
    key: string,
    columns: string,
    table: string,
  ): Generator<[T, ...SqlValue[]]> {
    for (const [id, ...values] of rowsOf(database, `SELECT ${key}, ${columns} FROM ${table} NOT INDEXED`)) {
      const owner = owners.get(id);
      if (owner) yield [owner, ...values];
    }
  }
  const study: Study = { name, maximize: [], trials: [] };
  const ofStudy = (columns: string, table: string): [Study, ...SqlValue[]][] => [
    ...owned(new Map([[studyId, study]]), 'study_id', columns, table),
  ];
  const inOrder = <Row extends unknown[]>(rows: Row[]): Row[] => {
    rows.sort((a, b) => Number(a[1]) - Number(b[1]));
    if (rows.some((row, i) => row[1] !== i)) throw damaged('database');
    return rows;
  };
  study.maximize = inOrder(ofStudy('objective, direction', 'study_directions')).map((row) => row[2] === 'MAXIMIZE');
  for (const [, key, json] of ofStudy('key, value_json', 'study_system_attributes')) {
    if (key === METRIC_NAMES) study.metrics = parseLooseJson(String(json));
  }

  const trials = new Map<SqlValue, Trial>();
  const listed = ofStudy('number, trial_id, state, datetime_start, datetime_complete', 'trials');
  for (const [, number, id, state, start, complete] of listed.sort((a, b) => Number(a[1]) - Number(b[1]))) {
    trials.set(id, { ...newTrial(Number(number), String(state)), start, complete });
  }
  for (const [trial, m, value, type] of owned(trials, 'trial_id', 'objective, value, value_type', 'trial_values')) {
    if (Number(m) < study.maximize.length) trial.values[Number(m)] = INFINITIES.get(type) ?? value;
  }
  const parameterOf = parameterReader();
  const parameters = owned(trials, 'trial_id', 'param_name, param_value, distribution_json', 'trial_params');
  for (const [trial, key, value, distribution] of parameters)
    trial.params.set(String(key), parameterOf(value, distribution));
  for (const part of ['user', 'system'] as const) {
    for (const [trial, key, json] of owned(trials, 'trial_id', 'key, value_json', `trial_${part}_attributes`)) {
      trial[part].set(String(key), parseLooseJson(String(json)));
    }
  }
  return { ...study, trials: [...trials.values()] };
}

/** Where the header says whether the database keeps a write-ahead log. */
const JOURNAL_MODE = 18;

export async function databaseGrid(bytes: Uint8Array, options: SyntaxOptions, notes: string[]): Promise<Grid> {
  notes.push("The file is Optuna's database, which states the directions.");
  if (bytes[JOURNAL_MODE] === 2) {
    notes.push('While a study runs, its newest trials may be in the "-wal" file beside this one, which is not read.');
    bytes.fill(1, JOURNAL_MODE, JOURNAL_MODE + 2);
  }
  const database = new (await initSqlJs()).Database(bytes);
  try {
    checkSchema(database);
    const counts = new Map<SqlValue, number>();
    for (const [id] of rowsOf(database, 'SELECT study_id FROM trials NOT INDEXED'))
      counts.set(id, (counts.get(id) ?? 0) + 1);
    const studies = Array.from(
      rowsOf(database, 'SELECT study_id, study_name FROM studies NOT INDEXED'),
      ([id, name]) => ({
        id,
        name: String(name),
        trials: counts.get(id) ?? 0,
      }),
    );
    const parts = chooseStudy(studies, options.study);
    const { id, name } = studies[parts.names.indexOf(parts.chosen)];
    const study = readStudy(database, id, name);
    if (study.trials.some(({ number }, row) => number !== row)) {
      notes.push(
        'Trials have been deleted from the study, so a row is not the trial of its number; the column "number" says which it is.',
      );
    }
    return studyGrid(study, parts);
  } finally {
    database.close();
  }
}
