import { describe, expect, it } from 'vitest';
import { resolveComponent } from '../descriptors/descriptor.ts';
import { Random } from '../numbers/random.ts';
import reference from './fixtures/problems.json' with { type: 'json' };
import { problems } from './registry.ts';
import { build, issuesOf, valuesAt } from './testing/build.ts';

function expectClose(actual: number[], expected: number[], tolerance = 1e-10) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) =>
    expect(Math.abs(actual[i] - value), `${actual} against ${expected}`).toBeLessThanOrEqual(
      tolerance * Math.max(1, Math.abs(value)),
    ),
  );
}

describe('published values', () => {
  it.each(reference.cases)('$id with $objectives objectives has the bounds and values of its source', (sample) => {
    const problem = build({ id: sample.id, objectives: sample.objectives });
    expect(problem.lower).toEqual(sample.lower);
    expect(problem.upper).toEqual(sample.upper);
    expect(problem.constraints).toBe(sample.g?.[0].length ?? 0);
    sample.x.forEach((x, row) => {
      const { f, g } = valuesAt(problem, x);
      expectClose(f, sample.f[row]);
      expectClose(g, sample.g?.[row] ?? []);
    });
  });
});

describe('problems with no published values', () => {
  const failure = 1 - (1 - 0.01 / Math.E) ** 2 * (1 - 0.01 * Math.exp(-(2 ** 2.5)));
  const dent = (Math.sqrt(2) + Math.sqrt(10)) / 2 + 0.85 / Math.E;
  it.each([
    ['conv', [2, -1], [2.5, 2.5]],
    ['linear', [1, 1], [1, 0]],
    ['dent', [2, 1], [dent + 0.5, dent - 0.5]],
    ['rud1', [7, 1], [4.75, -0.25]],
    ['rud2', [1, -4], [1.25, 3.25]],
    ['rud3', [-6, 5], [0.35, 0.35]],
    ['rud3', [3, 2.5], [18.5, 12.5]],
    ['ssw', [20, 40, 15], [75, failure]],
  ])('%s at %j follows its formula', (id, x, f) => expectClose(valuesAt(build({ id }), x).f, f));

  it('r2-dtlz2-m5 is DTLZ2 plus 1 where no rotated variable leaves the unit cube', () => {
    const x = Array.from({ length: 30 }, (_, i) => (i < 15 ? 0 : i / 30));
    const plain = valuesAt(build({ id: 'dtlz2', objectives: 5, variables: 30 }), x).f;
    expectClose(
      valuesAt(build({ id: 'r2-dtlz2-m5' }), x).f,
      plain.map((value) => value + 1),
    );
  });

  it('r2-dtlz2-m5 folds variables back and penalises only the objectives that depend on them', () => {
    // With x₁ = 1 alone, the rotated variables are the first column of the published matrix.
    const column = [
      0.0128, 0.4813, 0.4816, -0.0876, -0.1025, 0.4543, -0.1422, 0.3542, 0.0005, -0.1177, 0.1818, -0.1889, -0.1808,
      -0.0983, 0.2026,
    ];
    const scales = [
      0.113, 0.105, 0.117, 0.119, 0.108, 0.11, 0.101, 0.107, 0.111, 0.109, 0.12, 0.108, 0.101, 0.105, 0.116,
    ];
    const rest = new Array<number>(15).fill(0.5);
    const folded = column.map((y, j) => (y < 0 ? -y * scales[j] : y));
    const plain = valuesAt(build({ id: 'dtlz2', objectives: 5, variables: 30 }), [...folded, ...rest]).f;
    const expected = plain.map((value, m) => {
      const excess = column.filter((y, j) => y < 0 && (j >= 4 || j <= 4 - m));
      return ((value + 1) * 2) / (1 + Math.exp(-Math.hypot(...excess)));
    });
    expectClose(
      valuesAt(build({ id: 'r2-dtlz2-m5' }), [...column.map((_, i) => (i === 0 ? 1 : 0)), ...rest]).f,
      expected,
    );
  });
});

describe.each(problems)('$id', ({ id }) => {
  it('completes to a spec that completes to itself', () => {
    const spec = resolveComponent(problems, { id }, {});
    expect(resolveComponent(problems, spec, {})).toEqual(spec);
  });

  it('gives finite values, which alpha mixes with their mean while the constraints stay', () => {
    const [plain, mixed] = [build({ id }), build({ id, alpha: 0.25 })];
    const random = new Random(1, id);
    for (let trial = 0; trial < 50; trial++) {
      const x = plain.lower.map((low, i) => low + random.next() * (plain.upper[i] - low));
      const { f, g } = valuesAt(plain, x);
      const mean = f.reduce((sum, value) => sum + value) / f.length;
      expect([...f, ...g].filter(Number.isFinite)).toHaveLength(plain.objectives + plain.constraints);
      expectClose(
        valuesAt(mixed, x).f,
        f.map((value) => 0.75 * value + 0.25 * mean),
      );
      expect(valuesAt(mixed, x).g).toEqual(g);
    }
  });
});

describe('sizes', () => {
  it('accepts the own size of a fixed problem and no other', () => {
    expect(issuesOf({ id: 're41', objectives: 4, variables: 7 })).toEqual([]);
    expect(issuesOf({ id: 're41', objectives: 3 })).toEqual([{ path: ['objectives'], message: 'must be 4, not 3' }]);
  });

  it.each([
    [{ id: 'dtlz2', objectives: 21 }, 'objectives', 'from 2 to 20'],
    [{ id: 'dtlz2', objectives: 5, variables: 4 }, 'variables', 'at least 5'],
    [{ id: 'zdt1', variables: 10_001 }, 'variables', '10,000'],
    [{ id: 'wfg4', objectives: 4, k: 4 }, 'k', 'multiple of 3'],
    [{ id: 'wfg4', variables: 4 }, 'variables', 'at least 5'],
    [{ id: 'wfg2', variables: 11 }, 'variables', '10 and 12'],
    [{ id: 'zdt1', alpha: 1 }, 'alpha', '0.99'],
  ])('refuses %j at its field', (spec, field, words) => {
    expect(issuesOf(spec)).toEqual([{ path: [field], message: expect.stringContaining(words) }]);
  });

  it('names every objective and variable of a real-world problem', () => {
    const realWorld = problems.filter((descriptor) => descriptor.realWorld);
    expect(realWorld).toHaveLength(12);
    for (const problem of realWorld.map(({ id }) => build({ id }))) {
      expect(new Set(problem.objectiveNames).size).toBe(problem.objectives);
      expect(new Set(problem.variableNames).size).toBe(problem.lower.length);
    }
  });
});
