#!/usr/bin/env bash
# Runs one sweep on a Spark cluster that lives only as long as this Slurm job:
#   sbatch --nodes=4 --cpus-per-task=32 --mem=64G --time=24:00:00 slurm.sbatch CONFIG --out DIR
# All that follows the script's name goes to `jumpsweep run`. Submit it again to go on.
# jumpsweep, the config, DIR and the current folder must be on a file system that all nodes share.
#SBATCH --job-name=jumpsweep
#SBATCH --ntasks-per-node=1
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

# Other users may reach these ports, so all of Spark's processes must know a secret. It is in a
# folder that only this user can open, and on no command line. Later lines override earlier ones.
node_mb=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * SLURM_CPUS_ON_NODE))}
executor_mb=$((node_mb > 2048 ? node_mb / 2 : 1024))
site_defaults=${SPARK_CONF_DIR:-${SPARK_HOME:-$lib/spark}/conf}/spark-defaults.conf
host=$(hostname)
mkdir "$state/conf"
{
  if [ -r "$site_defaults" ]; then cat "$site_defaults"; fi
  cat <<SETTINGS

spark.authenticate true
spark.authenticate.secret $(od -A n -N 32 -t x1 /dev/urandom | tr -d ' \n')
spark.master.rest.enabled false
spark.ui.enabled false
spark.ui.killEnabled false
spark.driver.host $host
spark.executor.memory ${executor_mb}m
SETTINGS
} >"$state/conf/spark-defaults.conf"
export SPARK_CONF_DIR=$state/conf

# The daemons' web pages ask for no secret and cannot be turned off, so they stay on loopback.
find_spark
daemon=(env "SPARK_HOME=$spark_home" "SPARK_SCALA_VERSION=$scala" SPARK_LOCAL_IP=127.0.0.1
  "$java" "@$here/jvm.options" -Xmx512m -XX:+UseSerialGC -cp "$spark_home/jars/*")

# Waits until file $1 has $2 lines with the text $3, for as long as process $4 lives.
await() {
  until [ "$(grep -c -F "$3" "$1")" -ge "$2" ]; do
    kill -0 "$4" 2>/dev/null || fail "Spark did not start; see $1"
    sleep 1
  done
}

touch "$state/master.log"
"${daemon[@]}" org.apache.spark.deploy.master.Master --host "$host" --port 0 --webui-port 0 \
  >>"$state/master.log" 2>&1 &
master=$!
await "$state/master.log" 1 'New state: ALIVE' "$master"
url=$(grep -o -m 1 'spark://[^ ]*:[0-9]*' "$state/master.log")

touch "$state/workers.log"
# shellcheck disable=SC2016 # Each node fills in its own name and cores.
srun --whole --ntasks="$SLURM_JOB_NUM_NODES" --ntasks-per-node=1 --cpu-bind=none --export=ALL \
  bash -c 'exec "${@:3}" --host "$(hostname)" --cores "$SLURM_CPUS_ON_NODE" --work-dir "$1/$(hostname)" "$2"' \
  worker "$state/work" "$url" "${daemon[@]}" org.apache.spark.deploy.worker.Worker \
  --port 0 --webui-port 0 --memory "$((node_mb > executor_mb ? node_mb : executor_mb))m" \
  >>"$state/workers.log" 2>&1 &
workers=$!
await "$state/workers.log" "$SLURM_JOB_NUM_NODES" 'Successfully registered with master' "$workers"
echo "Spark is up at $url. Its logs are in $state." >&2

# In the background, since bash runs a trap only between commands or while it waits.
"$here/jumpsweep" run --master "$url" "$@" &
driver=$!
wait "$driver"
