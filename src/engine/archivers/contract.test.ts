import { describe, expect, it } from 'vitest';
import { findDescriptor, resolveComponent, type ComponentSpec } from '../descriptors/descriptor.ts';
import { fieldsOf } from '../descriptors/fields.ts';
import { allocate, fromVectors, range, toVectors } from '../points/points.ts';
import { startArchiver } from '../standalone.ts';
import { dominates, equal, nondominated } from '../testing/brute-force.ts';
import { DOMINATED, DUPLICATE } from './archiver.ts';
import { archivers } from './registry.ts';
import { play, sphere, STREAMS } from './testing/streams.ts';

const SIZE = 12;
const BATCH = 10;
const COUNT = 240;

const VARIANTS = [
  { strategy: 'lazy' },
  { strategy: 'periodic', period: 3 },
  { distance: 'pbi' },
  { normalize: true },
  { normalize: true, distance: 'pbi' },
  { dominance: 'points', cap: SIZE },
  { memory: 1 },
  { memory: 3 },
  { keepExtremes: true, theta: 0.9, kappa: 1.1 },
];

const specs = archivers.flatMap(({ id, parameters: { shape } }): ComponentSpec[] => {
  const base = 'size' in shape ? { id, size: SIZE } : { id };
  return [
    base,
    ...VARIANTS.filter((values) => Object.keys(values).every((name) => name in shape)).map((values) => ({
      ...base,
      ...values,
    })),
  ];
});

/** What is wrong with a played stream's log; nothing, if it tells the truth and replays to the members. */
function faultsOfLog({ steps, end }: ReturnType<typeof play>, points: number[][]) {
  const faults: string[] = [];
  const held = new Set<number>();
  const mentioned = new Set<number>();
  const entered = new Set<number>();
  for (const { events, rows, seen } of [...steps, end]) {
    for (const { kind, row, reason = '', cause } of events) {
      const fault = (text: string) => faults.push(`${kind} ${row}: ${text}`);
      mentioned.add(row);
      if (kind !== 'leave' && entered.has(row)) fault('had entered already');
      if (kind === 'enter') [held, entered].forEach((set) => set.add(row));
      else if (kind === 'leave' && !held.delete(row)) fault('was no member');
      if (kind !== 'enter' && reason === '') fault('no reason');
      if (reason.includes('{row}') !== (cause !== undefined)) fault('reason and cause disagree');
      if (cause === undefined) continue;
      if (cause === row || !(cause >= 0 && cause < seen)) fault('impossible cause');
      if (reason === DOMINATED && !dominates(points[cause], points[row])) fault('not dominated by its cause');
      if (reason === DUPLICATE && !(cause < row && equal(points[cause], points[row]))) fault('no duplicate');
    }
    if (mentioned.size !== seen) faults.push(`of ${seen} rows, ${mentioned.size} were logged`);
    if (String([...held].sort((a, b) => a - b)) !== String(rows)) faults.push(`other members after ${seen} rows`);
  }
  return faults;
}

/** As a constraint's violation is while all solutions are feasible, one objective is 0 throughout the first batches. */
const lateObjective = (...shape: [number, number, number]) =>
  STREAMS.converging(...shape).map((point, row) => point.with(1, row < 110 ? 0 : point[1] - 0.5));

/** The cases in which multiplying one objective by 1024, and what is given in its units, changes the members. */
function changedByUnits(spec: ComponentSpec, points: number[][], batch: number, lengths: string[]) {
  const objectives = points[0].length;
  const sides = [1, 0.7, 1.3].slice(0, objectives);
  return ['nothing', 'extent', ...lengths].flatMap((given) => {
    const history = (objective: number) => {
      const stretch = (vector: number[]) => vector.map((value, m) => (m === objective ? 1024 * value : value));
      const parameters = lengths.includes(given) ? { [given]: stretch(sides.map((side) => side / 37)) } : {};
      const extent = given === 'extent' ? stretch(sides) : undefined;
      const { steps, end } = play({ ...spec, ...parameters }, points.map(stretch), { batch, extent });
      return JSON.stringify([...steps, end].map(({ rows }) => rows));
    };
    const plain = history(-1);
    return [0, 1].filter((m) => history(m) !== plain).map((m) => `objective ${m} of ${objectives}, given ${given}`);
  });
}

describe.each(specs.map((spec) => [JSON.stringify(spec), spec] as const))('%s', (_, spec) => {
  const { mechanism, parameters } = findDescriptor(archivers, spec.id);
  const fields = fieldsOf(parameters);
  const lengths = fields.filter(({ kind }) => kind === 'per-objective').map(({ name }) => name);

  if (fields.some(({ scales, name }) => scales && !spec[name]))
    it('depends on units, as its descriptor says', () => {
      expect(changedByUnits(spec, STREAMS.converging(COUNT, 3, 1), 100, lengths)).not.toEqual([]);
    });
  else
    it.each([1, 100])('keeps the same members when an objective is multiplied by 1024, in batches of %d', (batch) => {
      const changed = Object.entries({ ...STREAMS, lateObjective }).flatMap(([name, stream]) =>
        [2, 3].flatMap((objectives) =>
          changedByUnits(spec, stream(COUNT, objectives, 1), batch, lengths).map((text) => `${name}: ${text}`),
        ),
      );
      expect(changed).toEqual([]);
    });

  it.each(Object.keys(STREAMS))('keeps the contract on a stream with %s', (name) => {
    for (const objectives of [2, 3, 5]) {
      const points = STREAMS[name](COUNT, objectives, objectives);
      const known = { generations: COUNT / BATCH, batchSize: BATCH, extent: new Array<number>(objectives).fill(1) };
      for (const options of [{ batch: BATCH }, { batch: BATCH, ...known }]) {
        const played = play(spec, points, options);
        const { steps, end, rows } = played;
        const members = rows.map((row) => points[row]);
        expect(rows.length).toBeGreaterThan(0);
        expect(toVectors(end.members.points)).toEqual(members);
        expect(nondominated(members)).toHaveLength(rows.length);
        expect(faultsOfLog(played, points)).toEqual([]);
        expect(steps.map(({ size }) => size)).toEqual(steps.map(({ rows }) => rows.length));

        const bound = Number(spec.size ?? Infinity);
        const unmaintained = spec.strategy === 'periodic' ? (Number(spec.period) - 1) * BATCH : 0;
        const held = played.resolved.memory ? 2 * played.resolved.memory * bound : bound + unmaintained;
        expect(end.size).toBeLessThanOrEqual(bound);
        expect(Math.max(...steps.map(({ size }) => size))).toBeLessThanOrEqual(held);
        expect(steps.filter(({ size, before = size }) => before < size)).toEqual([]);

        const shapes = steps.map(({ state }) => objectives === 2 && state && mechanism?.shape(played.resolved, state));
        const numbers: number[] = [];
        JSON.stringify([shapes, steps.map(({ estimates, state }) => [estimates, state])], (_, value: unknown) => {
          if (typeof value === 'number') numbers.push(value);
          return value;
        });
        expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
        const unlogged = play(spec, points, { ...options, logged: false });
        expect([...unlogged.steps, unlogged.end].map(({ rows }) => rows)).toEqual(
          [...steps, end].map(({ rows }) => rows),
        );
      }
    }
  });

  it('takes empty batches, first and later', () => {
    const setting = { objectives: 2 };
    const archiver = startArchiver(resolveComponent(archivers, spec, setting), 1, setting);
    const empty = { rows: range(0), points: allocate(0, 2) };
    archiver.add(empty);
    expect(archiver.members()).toEqual(empty);
    archiver.add(empty);
    archiver.add({ rows: range(1, 5), points: fromVectors([[3, 4]]) });
    archiver.finish?.();
    expect([...archiver.members().rows]).toEqual([5]);
  });

  it('keeps rows 0 and 2 of (1,2), (1,2), (2,1)', () => {
    const points = [1, 1, 2].map((first) => [first, 3 - first]);
    expect(play(spec, points, { batch: 3 }).rows).toEqual([0, 2]);
  });

  it.each([1e-300, 1.7e308])('survives values as extreme as %d', (scale) => {
    for (const objectives of [2, 3]) {
      const points = sphere(60, objectives, 4).map((point) => point.map((value) => (2 * value - 1) * scale));
      const played = play(spec, points, { batch: BATCH });
      expect(played.rows.length).toBeGreaterThan(0);
      expect(faultsOfLog(played, points)).toEqual([]);
    }
  });
});

describe.each(archivers)('$id', ({ id, parameters, mechanism }) => {
  it('resolves its own defaults to themselves', () => {
    const setting = { objectives: 3, extent: [1, 0, 500], generations: 250, batchSize: 210 };
    const resolved = resolveComponent(archivers, { id }, setting);
    expect(resolveComponent(archivers, resolved, setting)).toEqual(resolved);
  });

  if (mechanism)
    it('has a shape to draw in two objectives', () => {
      const { resolved, end } = play({ id }, sphere(400, 2, 1), { batch: 50 });
      expect(mechanism?.shape(resolved, end.state ?? [])).toBeDefined();
    });

  if ('strategy' in parameters.shape || ['hausdorff', 'certified', 'decomposition', 'multi-level-grid'].includes(id))
    it('books its truncations', () => {
      expect(play({ id, size: SIZE }, sphere(60, 2, 1), { batch: BATCH }).truncations).toBeGreaterThan(0);
    });
});
