#!/bin/sh
# The headline comparison on 2 cores: in each of four cells the bundled engines, and then E on the translation.
# Usage: scripts/benchmark.sh PROBLEMS KEY.tsv RESULTS.jsonl    ($M2C is the command, m2c by default)
set -eu
problems=$1 key=$2 results=$3

run() {
  ${M2C:-m2c} batch "$problems" -l "${cell%:*}" -d "${cell#*:}" -t 10 -j 2 --expect "$key" --out "$results" "$@"
}

for cell in D:constant T:varying S4:cumulative S5:constant; do
  run --engine bundled --cores-per-problem 2
  run --engine e
done
