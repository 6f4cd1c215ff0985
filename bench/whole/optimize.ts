/** The elapsed time of `pareto-lab optimize` with one job and with four, on a model that sleeps. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, verdict } from '../report.ts';
import { OURS, timeProcess, type Trial } from './timing.ts';

const TARGET = 3.5;

const MODEL = `require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const [x, ...rest] = line.split(' ').map(Number);
  const g = rest.reduce((sum, value) => sum + value, 1);
  setTimeout(() => console.log(x, g - Math.sqrt(x * g)), 100);
});`;
const SPEC = {
  problem: {
    id: 'external',
    variables: Array.from({ length: 10 }, (_, j) => ({ name: `x${j + 1}`, lower: 0, upper: 1 })),
    objectives: [{ name: 'f1' }, { name: 'f2' }],
  },
  algorithm: { id: 'nsga2', populationSize: 40 },
  evaluations: 400,
};

export const parallelJobs: Trial = {
  name: 'outside/jobs',
  slow: true,
  *run({ folder, fault }) {
    const spec = join(folder, 'outside.json');
    writeFileSync(spec, JSON.stringify(SPEC));
    const [one, four] = ['1', '4'].map((jobs) => {
      const out = join(folder, `outside-${jobs}`);
      const program = [process.execPath, '-e', MODEL];
      const { elapsed } = timeProcess([...OURS, 'optimize', spec, '--out', out, '--jobs', jobs, '--', ...program]);
      return { elapsed, log: readFileSync(join(out, 'evaluations.csv'), 'utf8') };
    });
    const ratio = one.elapsed / four.elapsed;
    const times = `one job ${figure(one.elapsed, 3)} s elapsed, four ${figure(four.elapsed, 3)} s`;
    yield `${times}: ${figure(ratio)}×; target ${TARGET}× ${verdict(ratio >= TARGET)}`;
    if (one.log !== four.log) fault('the two logs differ');
  },
};
