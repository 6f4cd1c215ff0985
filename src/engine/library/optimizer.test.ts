import { describe, expect, it } from 'vitest';
import { createOptimizer, createProblem, InputError, run } from '../../index.ts';
import { algorithms } from '../algorithms/registry.ts';

const bounds = { lower: [0, -1, 0], upper: [1, 1, 1000] };
/** A maximised objective, units far apart, a constraint, failures and values that are not finite. */
const awkward = { ...bounds, objectives: 2, constraints: 2, maximize: [false, true] };
function evaluate([a, b, c]: number[]) {
  if (b > 0.8) return null;
  const objectives = [b < -0.9 ? Infinity : a + b * b, 1e6 * Math.sqrt(a) - c];
  return { objectives, constraints: [c - 700, 0.1 - a] };
}

const plain = { problem: { ...bounds, objectives: 2 }, algorithm: { id: 'nsga2', populationSize: 4 }, generations: 3 };
const simple = ([a, b]: number[]) => [a, b * b - a];

function finish(optimizer, evaluator) {
  const batches: number[][][] = [];
  while (!optimizer.finished) {
    batches.push(optimizer.ask());
    optimizer.tell(optimizer.ask().map(evaluator));
  }
  return batches;
}

describe.each([...algorithms.map(({ id }) => ({ id })), { id: 'spea2', archiver: { id: 'crowding' } }])('%j', (own) => {
  const algorithm = { ...own, populationSize: 8 };
  const options = { algorithm, evaluations: 83, seed: 5, preference: { point: [0.3, 5e5], normalize: true } };

  it('proposes the rows of run, and ends with its population', () => {
    const seen: number[][] = [];
    const file = run({ ...options, problem: { ...awkward, evaluate: (x) => (seen.push(x), evaluate(x)) } });
    const optimizer = createOptimizer({ ...options, problem: awkward });
    expect(finish(optimizer, evaluate).flat()).toEqual(seen);
    expect(seen.some((x) => evaluate(x) === null)).toBe(true);
    expect([optimizer.generation, optimizer.evaluations]).toEqual([11, 83]);
    expect(file.population).toMatchObject(JSON.parse(JSON.stringify(optimizer.population())));
  });

  it('asks for a whole generation, unless each child depends on the last', () => {
    const sizes = finish(createOptimizer({ ...options, problem: awkward }), evaluate).map(({ length }) => length);
    const steadyState = ['moead', 'moead-nums', 'sms-emoa'].includes(own.id);
    expect(sizes).toEqual(steadyState ? [8, ...Array(75).fill(1)] : [...Array(10).fill(8), 3]);
  });

  it('gets through a search in which everything fails', () => {
    const optimizer = createOptimizer({ ...options, problem: awkward });
    expect(finish(optimizer, () => null).flat()).toHaveLength(83);
    const { objectives, violations } = optimizer.population();
    expect([new Set(objectives.flat()), new Set(violations)]).toEqual([new Set([NaN]), new Set([Infinity])]);
  });
});

it('takes what createProblem gives', () => {
  const problem = createProblem({ id: 'bnh' });
  const optimizer = createOptimizer({ problem, generations: 5 });
  finish(optimizer, problem.evaluate);
  expect(run({ problem: { id: 'bnh' }, generations: 5 }).population).toMatchObject(optimizer.population());
});

it('has no population before the first generation has ended', () => {
  expect(createOptimizer(plain).population()).toEqual({ rows: [], objectives: [], variables: [], violations: [] });
});

it('shares no array with its caller', () => {
  const problem = { lower: Float64Array.from(bounds.lower), upper: [...bounds.upper], objectives: 2 };
  const optimizer = createOptimizer({ ...plain, problem });
  problem.upper.fill(0);
  const batches: number[][][] = [];
  while (!optimizer.finished) {
    for (const variables of optimizer.ask()) variables.fill(NaN);
    batches.push(optimizer.ask());
    const results = optimizer.ask().map(simple);
    optimizer.tell(results);
    const { objectives, variables } = optimizer.population();
    for (const list of [...results, ...objectives, ...variables]) list.fill(NaN);
  }
  expect(batches).toEqual(finish(createOptimizer(plain), simple));
});

describe('misuse', () => {
  const last = (result) => (good) => [...good.slice(1), result];

  it.each([
    [(good) => good.slice(1), 'results: has 3 entries, but ask() gave 4 solutions'],
    [(good) => Promise.all(good), 'results: must be a list of 4 results, not a promise'],
    [() => new Array(4), 'results[0]: must be a list of numbers, { objectives, constraints } or null, not undefined'],
    [last(Promise.resolve([1, 2])), 'not a promise'],
    [last([1, 2, 3]), 'results[3]: has 3 objectives, not 2'],
    [last(['1', 2]), 'results[3]: must be a list of numbers'],
    [last({ objectives: [1, 2], constraints: 0 }), 'results[3]: must be a list of numbers'],
  ])('%# is refused, and loses nothing', (spoil, message) => {
    const optimizer = createOptimizer(plain);
    const batches: number[][][] = [];
    while (!optimizer.finished) {
      batches.push(optimizer.ask());
      const good = batches.at(-1).map(simple);
      expect(() => optimizer.tell(spoil(good))).toThrow(message);
      optimizer.tell(good);
    }
    expect(batches).toEqual(finish(createOptimizer(plain), simple));
  });

  it('names constraints that were promised and left out', () => {
    const optimizer = createOptimizer({ ...plain, problem: awkward });
    expect(() => optimizer.tell(optimizer.ask().map(simple))).toThrow('results[0]: has 0 constraints, not 2');
  });

  it('refuses results that were not asked for, or told twice', () => {
    const optimizer = createOptimizer(plain);
    expect(() => optimizer.tell([])).toThrow('call ask()');
    const results = optimizer.ask().map(simple);
    optimizer.tell(results);
    expect(() => optimizer.tell(results)).toThrow('call ask()');
    finish(optimizer, simple);
    expect(() => optimizer.ask()).toThrow('is finished');
    expect(() => optimizer.tell(results)).toThrow('is finished');
    expect(optimizer.population().rows).toHaveLength(4);
  });

  it.each([
    [{ problem: undefined }, 'problem: is missing'],
    [{ problem: bounds }, 'problem.objectives: is missing'],
    [{ problem: { id: 'zdt1' } }, 'problem.lower: is missing'],
    [{ problem: { ...plain.problem, upper: [1, -2, 1] } }, 'problem.upper[1]: must be at least'],
    [{ problem: { ...plain.problem, maximize: [true] } }, 'problem.maximize'],
    [{ algorithm: { id: 'rnsga2' } }, 'preference.point: is missing'],
    [{ evaluations: 10 }, 'give one of the two'],
    [{ archivers: [] }, '"archivers" is not a known key'],
  ])('refuses the options %j', (options, message) => {
    expect(() => createOptimizer({ ...plain, ...options })).toThrow(InputError);
    expect(() => createOptimizer({ ...plain, ...options })).toThrow(message);
  });
});
