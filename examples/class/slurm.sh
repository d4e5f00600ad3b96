#!/bin/sh
# Grades a class as a Slurm array, then merges the shards. Run it on the login node, in a folder
# that every node shares, with xv6-grade on the PATH. Running it again goes on where it stopped.
#
#   slurm.sh download.zip [SHARDS]
set -eu

export DOWNLOAD="${1:?usage: slurm.sh download.zip [SHARDS]}"
export SHARDS="${2:-8}"

# The grader sizes itself to the cores and the memory that the job is given.
array=$(
  sbatch --parsable --job-name=xv6-grade --array="1-$SHARDS" \
    --cpus-per-task=4 --mem=4G --time=01:00:00 --output=xv6-grade-%a.log <<'JOB'
#!/bin/sh
exec xv6-grade "$DOWNLOAD" --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" \
  --out "shards-of-$SHARDS/$SLURM_ARRAY_TASK_ID"
JOB
)

# With afterany the merge also runs when a task fails, and names its shard.
# Add --worksheet, --adjustments and --starter to the merge.
sbatch --job-name=xv6-merge --dependency="afterany:${array%%;*}" \
  --mem=2G --time=00:15:00 --output=xv6-merge.log <<'JOB'
#!/bin/sh
exec xv6-grade merge "shards-of-$SHARDS" --out graded
JOB
