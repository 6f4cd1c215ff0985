import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const SCRIPT = 'docs/slurm-array.sh';

/** What each task of the array would run, given the variables that Slurm sets. */
const shardsOf = (tasks: number[], shards = '') =>
  tasks.map((task) => {
    const env = {
      PATH: process.env.PATH,
      PARETO_LAB: 'echo',
      PARETO_LAB_SHARDS: shards,
      SLURM_ARRAY_TASK_ID: String(task),
      SLURM_ARRAY_TASK_MIN: String(Math.min(...tasks)),
      SLURM_ARRAY_TASK_MAX: String(Math.max(...tasks)),
      SLURM_ARRAY_TASK_COUNT: String(tasks.length),
    };
    const { status, stdout, stderr } = spawnSync('bash', [SCRIPT, 'preset'], { env, encoding: 'utf8' });
    return status === 0 ? /^study preset --shard (\S+) --jobs 1$/m.exec(stdout)?.[1] : `${status}: ${stderr}`;
  });

describe.skipIf(process.platform === 'win32')('the Slurm script', () => {
  it('runs every shard of a whole array once', () => {
    expect(shardsOf([1, 2, 3])).toEqual(['1/3', '2/3', '3/3']);
    expect(shardsOf([0, 1, 2])).toEqual(['3/3', '1/3', '2/3']);
  });

  it('redoes single tasks once it knows the number of shards', () => {
    expect(shardsOf([7], '16')).toEqual(['7/16']);
    expect(shardsOf([0, 5], '16')).toEqual(['16/16', '5/16']);
  });

  it.each([[[7]], [[1]], [[5, 6]], [[1, 3]]])('does not take %j for a whole array', (tasks) => {
    expect(shardsOf(tasks)[0]).toMatch(/^2: .*set PARETO_LAB_SHARDS/);
  });

  it.each(['4', '0', 'many'])('refuses %s shards for task 7', (shards) => {
    expect(shardsOf([7], shards)[0]).toMatch(/^2: PARETO_LAB_SHARDS is/);
  });

  it('keeps the log of a task that is requeued', () => {
    expect(readFileSync(SCRIPT, 'utf8')).toContain('\n#SBATCH --open-mode=append\n');
  });
});
