import { catalog, createOptimizer, createProblem, measure, run, type ComponentSpec } from '../../src/index.ts';
import type { Answer, Group, Job } from '../job.ts';

const EVALUATIONS = 25_000;
/** The two sides draw different random numbers, so our IGD may be this much above the peer's, as in the tests. */
const IGD_FACTOR = 1.25;

const PROBLEMS = [
  { id: 'zdt1', objectives: 2, variables: 30, populationSize: 100 },
  { id: 'dtlz2', objectives: 3, variables: 12, populationSize: 91 },
];

/** Each with pymoo's default operators. */
const algorithmsFor = (objectives: number): ComponentSpec[] =>
  [
    { id: 'nsga2', crossoverProbability: 0.9, crossoverIndex: 15 },
    { id: 'nsga3', crossoverIndex: 30 },
    { id: 'moead', neighbours: 20, neighbourMating: 0.9, scalarization: objectives === 2 ? 'tchebycheff' : 'pbi' },
    { id: 'spea2', crossoverProbability: 0.9, crossoverIndex: 15, normalize: true },
  ].map((algorithm) => ({ ...algorithm, mutatedShare: 0.9 }));

function jobFor(
  { populationSize, ...problem }: (typeof PROBLEMS)[number],
  algorithm: ComponentSpec,
  peer: 'pymoo' | 'pagmo',
): Job {
  // The peers run whole generations only.
  const generations = Math.round(EVALUATIONS / populationSize);
  const spec = { problem, algorithm: { ...algorithm, populationSize }, generations, archivers: [], indicators: [] };
  const igdOf = (answer: Answer): number =>
    measure(
      { data: Float64Array.from(answer), dimension: problem.objectives },
      { id: 'igd', front: createProblem(problem).front(5000) ?? [] },
    );
  return {
    name: `optimizer/${algorithm.id}-${problem.id}-${peer}`,
    task: () => () => run({ ...spec, history: 'none' }).population?.objectives.flat() as Answer,
    peer: {
      name: peer,
      arguments: [algorithm.id, problem.id, problem.objectives, problem.variables, populationSize, generations],
    },
    check(ours, theirs = ours) {
      const [here, there] = [ours, theirs].map(igdOf);
      return here <= IGD_FACTOR * there ? undefined : `our IGD is ${here}, the peer's ${there}`;
    },
    ratio: peer === 'pymoo' ? 20 : 2,
  };
}

/** Every algorithm, driven by `run` and by a caller's own loop, which must end with the same population. */
function loopJobs(id: string): Job[] {
  const problem = { id: 'zdt1' };
  const search = { algorithm: { id }, evaluations: EVALUATIONS, preference: { point: [0.4, 0.4] } };
  const byRun = (): Answer =>
    run({ problem, ...search, archivers: [], indicators: [], history: 'none' }).population?.objectives.flat() as Answer;
  const byCaller = (): Answer => {
    const own = createProblem(problem);
    const optimizer = createOptimizer({ problem: own, ...search });
    while (!optimizer.finished) optimizer.tell(optimizer.ask().map(own.evaluate));
    return optimizer.population().objectives.flat();
  };
  const jobOf = (name: string, timed: () => Answer, other: () => Answer): Job => ({
    name: `optimizer/${name}-${id}`,
    task: () => timed,
    check: (ours) => (String(ours) === String(other()) ? undefined : 'run and createOptimizer end differently'),
  });
  return [jobOf('run', byRun, byCaller), jobOf('ask-tell', byCaller, byRun)];
}

export const optimizers: Group = {
  name: 'optimizer',
  jobs: PROBLEMS.flatMap((problem) => {
    const algorithms = algorithmsFor(problem.objectives);
    return [
      ...algorithms.map((algorithm) => jobFor(problem, algorithm, 'pymoo')),
      jobFor(problem, algorithms[0], 'pagmo'),
    ];
  }).concat(catalog.algorithms.flatMap(({ id }) => loopJobs(id))),
};
