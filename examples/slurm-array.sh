#!/bin/bash
# Spreads a suite or a study over a Slurm array, a shard a job. From fvgrad's folder:
#
#   ./fvgrad --version      # builds it once
#   job=$(sbatch --parsable examples/slurm-array.sh validate all)
#   sbatch --dependency=afterok:$job --mem=8G --wrap './fvgrad merge parts/* --out results'
#
# A job that ran out of time goes on where it stopped when it is submitted again: for shard 3,
#   sbatch --array=3 examples/slurm-array.sh validate all
#
#SBATCH --job-name=fvgrad
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --mem=8G
#SBATCH --time=01:00:00
set -euo pipefail

# As many as in --array above.
shards=8

export FVGRAD_OPTS=-Xmx6g
./fvgrad "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "parts/$SLURM_ARRAY_TASK_ID" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
