# shellcheck shell=bash
# What the launcher and the scripts that start a cluster share. Keep to bash 3.2, which macOS ships.

# The files of the cluster that `standalone` starts. The launcher's `run` finds its secret there.
# shellcheck disable=SC2034 # The callers read it.
standalone_dir=${STANDALONE_DIR:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/jumpsweep/standalone}

fail() {
  printf 'jumpsweep: %s\n' "$1" >&2
  exit 1
}

is_alive() { [ "$1" != "$$" ] && { kill -0 "$1" || ps -p "$1"; }; } >/dev/null 2>&1

# Takes the lock $1 for making $2. It is a link to its holder's process id: making a link is atomic,
# and macOS has no flock.
take_lock() {
  local holder told=''
  until ln -s "$$" "$1" 2>/dev/null; do
    if ! holder=$(readlink "$1"); then
      [ -w "$(dirname "$1")" ] || fail "cannot make the $2, since $(dirname "$1") is not writable."
      [ ! -e "$1" ] || fail "cannot make the $2 while $1 exists. Delete it."
    elif is_alive "$holder"; then
      [ -n "$told" ] || echo "Waiting for the $2 in process $holder ..." >&2
      told=yes
    elif mkdir "$1.$holder" 2>/dev/null; then
      # Only one of the waiters may clear a dead holder's lock.
      if [ "$(readlink "$1")" = "$holder" ]; then rm -f "$1"; fi
      rmdir "$1.$holder"
      continue
    fi
    sleep 1
  done
}

# Sets java, and java_build to a line that tells this Java from any other.
find_java() {
  local advice='Install Java 17 or newer, and put it on PATH or set JAVA_HOME.' version=''
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. $advice"
  else
    java=$(command -v java) || fail "Java was not found. $advice"
  fi
  java_build=$("$java" -fullversion 2>&1) || fail "$java does not start. $advice"
  local pattern='version "(1\.)?([0-9]+)'
  if [[ $java_build =~ $pattern ]]; then version=${BASH_REMATCH[2]}; fi
  [ "${version:-17}" -ge 17 ] || fail "$java is Java $version. $advice"
}

# Sets java, and lib to the folder of the jars, for the scripts in folder $1. A checkout builds them.
# shellcheck disable=SC2034 # The caller reads lib.
prepare() {
  local root=${1%/*}
  # Under an ASCII locale such as LANG=C, Java cannot open a path with an accent.
  if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi
  find_java
  if [ -f "$1/build.sh" ]; then
    lib=$root/job/target
    # shellcheck source=submit/build.sh
    . "$1/build.sh"
    build_if_stale "$root"
  else
    lib=$root/lib
  fi
}

# Sets spark_home to the Spark whose daemons a script starts, scala to its Scala version, and
# daemon_options to Java's options for them.
# shellcheck disable=SC2034 # The caller reads them.
find_spark() {
  spark_home=${SPARK_HOME:-$lib/spark}
  [ -d "$spark_home/jars" ] || fail "SPARK_HOME is $spark_home, which has no jars. Correct or unset it."
  scala=2.13
  if compgen -G "$spark_home/jars/spark-core_2.12-*" >/dev/null; then scala=2.12; fi
  # The daemons' web pages ask for no secret and cannot be turned off. No request fits into one byte.
  daemon_options=(-Xmx512m -XX:+UseSerialGC -Dspark.ui.requestHeaderSize=1 -cp "$spark_home/jars/*")
}

# Writes the site's settings to the new file $1, and then those that close a cluster to all who cannot
# read it. Later lines override earlier ones. The secret is on no command line.
write_secret() (
  site=${SPARK_CONF_DIR:-$spark_home/conf}/spark-defaults.conf
  secret=$(od -A n -N 32 -t x1 /dev/urandom | tr -d ' \n') || exit
  umask 077
  set -o noclobber
  {
    if [ -r "$site" ]; then cat "$site"; fi
    printf '\n\nspark.authenticate true\nspark.authenticate.secret %s\n' "$secret"
    printf 'spark.master.rest.enabled false\nspark.ui.enabled false\nspark.ui.killEnabled false\n'
  } >"$1"
)
