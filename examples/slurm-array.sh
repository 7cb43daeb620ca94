#!/bin/bash
# Spreads a suite or a study over a Slurm array, a shard a job. From fvgrad's folder:
#
#   ./fvgrad --version      # builds it once
#   job=$(sbatch --parsable examples/slurm-array.sh validate all)
#   sbatch --dependency=afterany:$job --mem=8G --wrap './fvgrad merge parts/* --out results'
#
# The merge starts once every shard has ended, well or not, and names those that are unfinished. Such a shard goes on
# where it stopped when it is submitted again, with a new merge behind it. For shard 3:
#
#   job=$(sbatch --parsable --array=3 examples/slurm-array.sh validate all)
#   sbatch --dependency=afterany:$job --mem=8G --wrap './fvgrad merge parts/* --out results'
#
#SBATCH --job-name=fvgrad
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --mem=8G
#SBATCH --time=01:00:00
set -euo pipefail

# As many as in --array above.
shards=8

# Three quarters of the job's memory, which Slurm gives in MiB. Your own options come later, and so win.
export FVGRAD_OPTS="-Xmx$((${SLURM_MEM_PER_NODE:-8192} * 3 / 4))m ${FVGRAD_OPTS:-}"
./fvgrad "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "parts/$SLURM_ARRAY_TASK_ID" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
