import { describe, expect, it } from 'vitest';
import { toVectors } from '../../engine/points/points.ts';
import { blobOf, joined, load, read } from '../testing/files.ts';
import { readPointFile } from './blob.ts';
import { datasetOf } from './dataset.ts';
import { pairVariables } from './pair.ts';
import { rowsToCsv } from './write.ts';

describe('guesses', () => {
  it('that a file without a header is all objectives', async () => {
    expect(await read('1 2 3 \r\n4 5 6 \r\n')).toMatchObject({ objectives: ['f1', 'f2', 'f3'], usable: [0, 1] });
  });

  it('that numeric columns are objectives, less an index, an id and the run, and says so', async () => {
    const { objectives, said } = await read(',id,method,time,error,run\n0,7,a,1,2,1.0\n1,8,b,2,1,2.0\n');
    expect(objectives).toEqual(['time', 'error']);
    expect(said).toMatch(/does not name the objectives[^]*time and error[^]*2 runs are merged/);
  });

  it("roles from conventional names, also in NumPy's comment", async () => {
    const file = await read('# gen x1 f1 f2 g1 time\n1 .5 1 2 -1 9\n1 .6 0 0 0.1 9\n2 .7 2 1 0 9\n');
    expect(file).toMatchObject({ objectives: ['f1', 'f2'], variables: ['x1'], usable: [0, 2] });
    expect([...(file.dataset.generation ?? [])]).toEqual([1, 1, 2]);
  });

  it("Optuna's trials", async () => {
    const text = `,number,values_time,values_score,params_kind,params_rate,system_attrs_constraints,state
0,0,5,0.9,tanh,0.1,"(-0.5, 0.0)",COMPLETE
1,1,,,relu,0.2,,PRUNED
2,2,1,0.99,relu,0.3,"(-1.0, 0.25)",COMPLETE
3,3,2,0.5,relu,0.4,"(-0.1,)",COMPLETE
`;
    const file = await read(text, { maximize: ['values_score'] });
    expect(file).toMatchObject({
      objectives: ['time', 'score'],
      maximize: [false, true],
      variables: ['rate'],
      usable: [0, 3],
    });
    expect(file.said).toMatch(/1 row is skipped[^]*1 row is infeasible/);
    expect(toVectors(file.dataset.objectives)[0]).toEqual([5, -0.9]);
  });

  it("optuna-dashboard's trials", async () => {
    const file = await read('Number,State,Objective 0,Objective 1,Param x\n0,COMPLETE,1,2,0.5\n1,FAIL,,,0.1\n');
    expect(file).toMatchObject({ objectives: ['Objective 0', 'Objective 1'], variables: ['x'], usable: [0] });
  });

  it("Platypus's solutions", async () => {
    const solution = (objectives: number[], constraint: number) => ({
      variables: [0.5],
      objectives,
      constraints: [constraint],
    });
    const file = await read(JSON.stringify([solution([1, 2], 0), solution([0, 0], 3)]));
    expect(file).toMatchObject({ objectives: ['f1', 'f2'], variables: ['x1'], usable: [0] });
  });

  it("COCO's archive, whose rows may lack their variables", async () => {
    const file = await read(
      '% instance = 1\n% function evaluation | 2 objectives | 2 variables\n1\t5\t6\t0.1\t0.2\n9\t3\t4\n',
    );
    expect(file).toMatchObject({
      values: [
        [5, 6],
        [3, 4],
      ],
      variables: ['x1', 'x2'],
    });
  });

  const declared = '# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n';
  it.each([
    ['9 1 2 0\n9 2 1 4\n', ['x1'], [0]],
    ['1 2 0\n2 1 4\n', [], [0]],
    ['1 2\n//NFE=100\n2 1\n', [], [0, 1]],
  ])("MOEA Framework's columns from the width of %j", async (rows, variables, usable) => {
    expect(await read(declared + rows)).toMatchObject({
      values: [
        [1, 2],
        [2, 1],
      ],
      variables,
      usable,
    });
  });

  it('a declared direction, which the user can flip', async () => {
    const text = `${declared}# Objective.2.Definition=Maximize\n1 -2\n`;
    expect((await read(text)).maximize).toEqual([false, true]);
    expect((await read(text, { minimize: [2] })).maximize).toEqual([false, false]);
  });
});

describe('the user can', () => {
  it('give every role by position or range, and order the objectives', async () => {
    const options = { variables: ['1-2'], objectives: [4, 3], constraints: [5], generation: 6, maximize: [3] };
    const file = await read('.1 .2 1 2 -1 1\n.3 .4 3 4 1 2\n', options);
    expect(file).toMatchObject({
      values: [
        [2, 1],
        [4, 3],
      ],
      variables: ['x1', 'x2'],
      maximize: [false, true],
      usable: [0],
    });
  });

  it('say where constraints are met', async () => {
    const text = 'f1,f2,g1\n1,1,-1\n1,1,0\n1,1,1\n1,1,\n';
    expect((await read(text, { feasible: 'nonnegative' })).usable).toEqual([1, 2]);
    expect((await read(text, { feasible: 'zero' })).usable).toEqual([1]);
  });

  it('choose a run that blank lines or comments set apart', async () => {
    const text = '# preamble\n\n1 2\n\n\n3 4\n5 6\n# next\n7 8\n';
    expect((await read(text)).said).toContain('3 runs are merged');
    expect((await read(text, { run: 2 })).usable).toEqual([1, 2]);
    await expect(read(text, { run: 4 })).rejects.toThrow('use 1, 2 or 3');
  });

  it('choose a run by its column', async () => {
    expect((await read('a,b,run\n1,2,1.0\n3,4,2.0\n5,6,1.0\n', { run: 1 })).usable).toEqual([0, 2]);
  });

  it('pair a file of variables by position', async () => {
    const points = await load('1 2\n2 1\n');
    const paired = datasetOf(pairVariables(points, await readPointFile(blobOf('0.1 0.2\n0.3 0.4\n'))));
    expect(joined(rowsToCsv(paired.table, paired.layout, [1]))).toBe('f1,f2,x1,x2\n2,1,0.3,0.4\n');
    const short = await readPointFile(blobOf('0.1 0.2\n'));
    expect(() => pairVariables(points, short)).toThrow('has 1 row, but the points have 2 rows');
  });

  it("add a true front, matched by name or position and in the user's signs", async () => {
    const frontOf = async (front: string) => (await load('a,b\n1,2\n', { maximize: ['b'] }, front)).trueFront?.data;
    expect(await frontOf('b,a\n5,0.5\n')).toEqual(Float64Array.of(0.5, -5));
    expect(await frontOf('0.5 5\n')).toEqual(Float64Array.of(0.5, -5));
    await expect(frontOf('1 2 3\n')).rejects.toThrow('The front has 3 objectives, but the points have 2');
  });

  it('take the chosen columns from a front of the same shape, where no header names them', async () => {
    const frontOf = async (points: string, front: string) =>
      (await load(points, { objectives: [2, 1] }, front)).trueFront?.data;
    expect(await frontOf('1 2\n', '3 4\n')).toEqual(Float64Array.of(4, 3));
    expect(await frontOf('1 2 9\n', '3 4 9\n')).toEqual(Float64Array.of(4, 3));
    expect(await frontOf('1 2 9\n', '3 4\n')).toEqual(Float64Array.of(3, 4));
  });
});

it.each([
  [{ objectives: ['cots', 'mass'] }, 'objectives: "cots" is not a column; did you mean "cost"?'],
  [{ objectives: [1, 9] }, 'out of range'],
  [{ objectives: [1, 2], variables: [2] }, 'is also in "objectives"'],
  [{ maximize: ['id'] }, 'is not an objective'],
])('refuses the options %j', async (options, message) => {
  await expect(read('cost,mass,id\n1,2,3\n', options)).rejects.toThrow(message);
});

it('gives original cells back as they were, with formulas as text', async () => {
  const text =
    `'=1+1,<a href=x>y</a>,id,note\n-1.5,2.50,007,"two\nlines, ""quoted"""\n3,4,1234567890123456789,'@SUM(A1)\n`.replace(
      /'[=@][^,\n]*/g,
      '"$&"',
    );
  const { table, layout, columns } = await load(text.replaceAll("'", ''));
  expect(columns.objectives).toEqual(['=1+1', '<a href=x>y</a>']);
  expect(joined(rowsToCsv(table, layout, [0, 1]))).toBe(text);
  expect((await load(text)).columns).toEqual(columns);
});
