import { describe, expect, it } from 'vitest';
import { run } from '../../../index.ts';
import { createProblem } from '../../library/problem.ts';
import { planRun } from '../../run/plan.ts';
import { issuesOf } from '../testing/build.ts';

const variable = (name: string, lower = 0, upper = 2) => ({ name, lower, upper });
const problem = {
  id: 'formula',
  name: 'Garden',
  variables: [variable('x'), variable('y')],
  objectives: [
    { name: 'Fence', formula: '2 * (x + y)' },
    { name: 'Area', formula: 'x * y', maximize: true },
  ],
  constraints: [{ formula: 'x + y <= 3' }],
};

describe('a formula problem', () => {
  it("evaluates in the user's signs, and has no true front", () => {
    const created = createProblem(problem);
    expect(created.evaluate([1, 1.5])).toEqual({ objectives: [5, 1.5], constraints: [-0.5] });
    expect(created.front(10)).toBeNull();
  });

  it('gives its names and directions to the run', () => {
    const { columns } = planRun({ problem }).subject;
    expect(columns).toEqual({ objectives: ['Fence', 'Area'], variables: ['x', 'y'], maximize: [false, true] });
  });

  it('is optimised within its constraints, and again from its stored spec', () => {
    const result = run({ problem, generations: 40 });
    const found = result.archives[0].objectives as number[][];
    expect(Math.max(...found.map(([fence]) => fence))).toBeLessThanOrEqual(6);
    expect(Math.max(...found.map(([, area]) => area))).toBeCloseTo(2.25, 1);
    expect(run(JSON.parse(JSON.stringify(result.spec))).archives[0].objectives).toEqual(found);
  });

  it('keeps solutions whose formulas have no value out of the archive', () => {
    const objectives = [problem.objectives[0], { name: 'Root', formula: '-sqrt(x - 1)' }];
    const { variables } = run({ problem: { ...problem, objectives }, generations: 5 }).archives[0];
    expect(variables.length).toBeGreaterThan(0);
    expect(Math.min(...variables.map(([x]) => Number(x)))).toBeGreaterThanOrEqual(1);
  });

  it('runs as an example when nothing is given', () => {
    expect(run({ problem: { id: 'formula' }, generations: 5 }).archives[0].rows.length).toBeGreaterThan(20);
  });

  it('reports every faulty field and formula at once', () => {
    const issues = issuesOf({
      id: 'formula',
      variables: [
        variable('x'),
        variable('x'),
        variable('2y'),
        variable('pi'),
        variable('__proto__'),
        variable('z', 1, 1),
        variable(''),
      ],
      objectives: [
        { name: 'A', formula: 'x +' },
        { name: 'A', formula: 'x + q' },
      ],
      constraints: [{ formula: 'x <= 1' }, { formula: 'x = 1' }],
    });
    expect(issues.map(({ path, span }) => [path.join('.'), span])).toEqual([
      ...[1, 2, 3, 4].map((i) => [`variables.${i}.name`, undefined]),
      ['variables.5.upper', undefined],
      ['variables.6.name', undefined],
      ['objectives.1.name', undefined],
      ['objectives.0.formula', [2, 3]],
      ['objectives.1.formula', [4, 5]],
      ['constraints.1.formula', [2, 3]],
    ]);
  });

  it("keeps a fault's span when it is placed in a run's spec", () => {
    const faulty = { ...problem, constraints: [{ formula: 'x <= w' }] };
    const issue = { path: ['problem', 'constraints', 0, 'formula'], span: [5, 6] };
    expect(() => planRun({ problem: faulty })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining(issue)] }),
    );
  });

  it.each([
    [{ objectives: problem.objectives.slice(1) }, 'objectives', 'at least 2'],
    [{ objectives: 3 }, 'objectives', 'a list of { name, formula, maximize }'],
    [{ variables: [] }, 'variables', 'at least 1'],
    [{ variables: [{ name: 'x', lower: 0 }] }, 'variables.0.upper', 'is missing'],
    [{ variables: [variable('x'), variable('y', -1e308, 1e308)] }, 'variables.1.upper', 'too far'],
    [{ constraints: new Array(101).fill({ formula: 'x <= 1' }) }, 'constraints', 'at most 100'],
  ])('refuses a list of the wrong shape (%#)', (change, path, words) => {
    const [issue] = issuesOf({ ...problem, ...change });
    expect(issue.path.join('.')).toBe(path);
    expect(issue.message).toContain(words);
  });
});
