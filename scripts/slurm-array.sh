#!/usr/bin/env bash
# Runs one shard of a batch for each task of a Slurm array. A task that is requeued or submitted again resumes.
# Usage: sbatch --array=1-16 slurm-array.sh OUTPUT_FOLDER BATCH_ARGUMENTS...
# To repeat only some tasks, set SHARDS to the original count. M2C may name the program.
#SBATCH --job-name=m2c
#SBATCH --cpus-per-task=1
set -euo pipefail

folder=$1
shift
mkdir -p "$folder"
exec "${M2C:-m2c}" batch "$@" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --out "$folder/shard-$SLURM_ARRAY_TASK_ID.jsonl"
