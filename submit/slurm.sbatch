#!/usr/bin/env bash
# Runs one sweep on a Spark cluster that lives only as long as this Slurm job:
#   sbatch --nodes=4 --cpus-per-task=32 --mem=64G --time=24:00:00 slurm.sbatch CONFIG --out DIR
# All that follows the script's name goes to `jumpsweep run`. Submit it again to go on.
# jumpsweep, the config, DIR and the current folder must be on a file system that all nodes share.
#SBATCH --job-name=jumpsweep
#SBATCH --ntasks-per-node=1
#SBATCH --no-kill
#SBATCH --signal=B:USR1@120
set -euo pipefail
unset CDPATH

if [ -z "${SLURM_JOB_ID:-}" ] || [ $# = 0 ]; then
  echo 'Usage: sbatch [OPTIONS] slurm.sbatch CONFIG [OPTIONS OF RUN]' >&2
  exit 2
fi

# Slurm runs a copy of this script, but knows where the original is.
original=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=\(.*\)slurm\.sbatch.*/\1/p')
here=${JUMPSWEEP_BIN:-$original}
if [ ! -f "$here/common.sh" ]; then
  echo 'jumpsweep: this script was copied or renamed. Set JUMPSWEEP_BIN to the folder it came from.' >&2
  exit 2
fi
here=$(cd -P "$here" && pwd)
# shellcheck source=submit/common.sh
. "$here/common.sh"
host=$(hostname)
(find_java) || fail "Spark did not start on $host."
prepare "$here"

state=$(mktemp -d "$PWD/jumpsweep-$SLURM_JOB_ID.XXXX")
master='' workers='' driver='' stopped=''

# The driver goes first: it stores what is finished, and frees the folder for the next job.
# shellcheck disable=SC2317 # The trap calls it.
clean_up() {
  local pid
  trap '' USR1 TERM INT
  for pid in $driver $workers $master; do
    if kill "$pid" 2>/dev/null; then wait "$pid" || true; fi
  done
  rm -rf "$state/conf" "$state/work"
  [ -z "$stopped" ] || echo 'The job was told to end. Submit it again to go on.' >&2
}
trap clean_up EXIT
trap 'stopped=yes; exit 143' USR1 TERM INT

node_mb=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * SLURM_CPUS_ON_NODE))}
if [ "$node_mb" = 0 ]; then
  # The job has all of each node's memory, and executors are of one size.
  node_mb=$(sinfo --noheader --Node --nodes="$SLURM_JOB_NODELIST" --format=%m | sort -n | sed -n 1p)
fi
executor_mb=$((node_mb > 2048 ? node_mb / 2 : 1024))

find_spark
mkdir "$state/conf"
write_secret "$state/conf/spark-defaults.conf"
printf 'spark.driver.host %s\nspark.executor.memory %sm\n' "$host" "$executor_mb" >>"$state/conf/spark-defaults.conf"
export SPARK_CONF_DIR=$state/conf

# With SPARK_LOCAL_IP only the daemons' web pages listen on loopback, since --host names the rest.
daemon=(env "SPARK_HOME=$spark_home" "SPARK_SCALA_VERSION=$scala" SPARK_LOCAL_IP=127.0.0.1
  "$java" "@$here/jvm.options" "${daemon_options[@]}")

# Ends the job, since Spark did not start on node $1, with the error among the lines on stdin.
no_start() {
  local lines late=''
  lines=$(cat)
  ((SECONDS <= deadline)) || late=' in time (JUMPSWEEP_START_SECONDS allows more)'
  fail "Spark did not start on $1$late. Mend that node or pass it over with --exclude; the logs are in $state.
$({ grep -E 'ERROR|Exception|Error' <<<"$lines" || echo "${lines:-It said nothing.}"; } | tail -n 3)"
}
deadline=$((SECONDS + ${JUMPSWEEP_START_SECONDS:-100}))

touch "$state/master.log"
"${daemon[@]}" org.apache.spark.deploy.master.Master --host "$host" --port 0 --webui-port 0 \
  >>"$state/master.log" 2>&1 &
master=$!
until grep -q -F 'New state: ALIVE' "$state/master.log"; do
  if ((SECONDS > deadline)) || ! kill -0 "$master" 2>/dev/null; then
    no_start "$host" <"$state/master.log"
  fi
  sleep 1
done
url=$(grep -o -m 1 'spark://[^ ]*:[0-9]*' "$state/master.log")

# Each line of this log begins with the number of its task, which is its node's place in the job.
# The other workers go on if one ends or its node fails, whatever the site's defaults are.
log=$state/workers.log
touch "$log"
# shellcheck disable=SC2016 # Each node fills in its own name and cores.
srun --whole --ntasks="$SLURM_JOB_NUM_NODES" --ntasks-per-node=1 --cpu-bind=none --export=ALL --label \
  --no-kill --kill-on-bad-exit=0 --wait=0 \
  bash -c 'exec "${@:3}" --host "$(hostname)" --cores "$SLURM_CPUS_ON_NODE" --work-dir "$1/$(hostname)" "$2"' \
  worker "$state/work" "$url" "${daemon[@]}" org.apache.spark.deploy.worker.Worker \
  --port 0 --webui-port 0 --memory "$((node_mb > executor_mb ? node_mb : executor_mb))m" \
  >>"$log" 2>&1 &
workers=$!
mapfile -t nodes < <(scontrol show hostnames "$SLURM_JOB_NODELIST")
for task in "${!nodes[@]}"; do
  until grep -q "^ *$task: .*Successfully registered with master" "$log"; do
    # srun reports a task that has ended, and goes on with the others.
    ended=$(sed -n 's/^srun: error: .*: tasks\{0,1\} \([0-9]*\).*/\1/p' "$log")
    if [ -n "$ended" ] || ((SECONDS > deadline)) || ! kill -0 "$workers" 2>/dev/null; then
      ended=${ended:-$task}
      ended=${ended%%$'\n'*}
      sleep 1 # The task's last words may still be on their way.
      no_start "${nodes[ended]}" < <(sed -n "s/^ *$ended: //p; /^srun: error/p" "$log")
    fi
    sleep 1
  done
done
echo "Spark is up at $url, on $SLURM_JOB_NODELIST. Its logs are in $state." >&2

# In the background, since bash runs a trap only between commands or while it waits.
"$here/jumpsweep" run --master "$url" "$@" &
driver=$!
while kill -0 "$driver" 2>/dev/null; do
  kill -0 "$workers" 2>/dev/null || fail "all workers have ended, and none will come back; see $log"
  sleep 1
done
wait "$driver"
