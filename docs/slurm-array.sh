#!/bin/bash
# Runs a study as a Slurm job array, one shard an array task:
#
#   sbatch --array=1-16 slurm-array.sh archive-size --scale full --out results
#
# The arguments are those of "pareto-lab study", and every node must see the --out folder.
# Submit the same line again to finish what a time limit or a lost node left undone.
# To redo some tasks alone, say how many shards the study has:
#
#   PARETO_LAB_SHARDS=16 sbatch --array=7 slurm-array.sh archive-size --scale full --out results
#
#SBATCH --job-name=pareto-lab
#SBATCH --array=1-8
#SBATCH --cpus-per-task=4
#SBATCH --mem-per-cpu=2G
#SBATCH --time=12:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --output=pareto-lab-%A_%a.log
set -euo pipefail

# Load Node 20 or later here if your cluster needs it, for example: module load nodejs

refuse() {
  echo "$1" >&2
  exit 2
}

task=${SLURM_ARRAY_TASK_ID:?Submit this script with sbatch}
first=$SLURM_ARRAY_TASK_MIN
last=$SLURM_ARRAY_TASK_MAX
count=$SLURM_ARRAY_TASK_COUNT
shards=${PARETO_LAB_SHARDS:-$count}

if [[ -z ${PARETO_LAB_SHARDS:-} ]]; then
  # Only a whole array tells how many shards there are.
  ((first <= 1 && count > 1 && last - first + 1 == count)) ||
    refuse "Give --array as a whole range, such as 1-16. To run some tasks alone, set PARETO_LAB_SHARDS to the number of shards."
elif ! [[ $shards =~ ^[1-9][0-9]*$ ]] || ((last > shards || last - first >= shards)); then
  refuse "PARETO_LAB_SHARDS is \"$shards\", which is no number of shards that has the tasks $first to $last."
fi

# Task i always runs shard i. In an array that starts at 0, that task takes the last.
exec "${PARETO_LAB:-pareto-lab}" study "$@" \
  --shard "$((task == 0 ? shards : task))/$shards" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}"
