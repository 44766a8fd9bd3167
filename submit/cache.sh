# shellcheck shell=bash
# shellcheck disable=SC2154 # The launcher sets here, lib, jar, spark_jars, java and java_build.
# The launcher's side of the class cache, which ClassCache.java writes: see docs/commands.md.

# Sets cache to a folder that only this user can open, or fails.
find_cache() {
  local base=${JUMPSWEEP_CACHE:-}
  [ "$base" != off ] || return 1
  if [ -z "$base" ]; then
    [ -n "${XDG_CACHE_HOME:-}" ] || [ -d "${HOME:-}" ] || return 1
    base=${XDG_CACHE_HOME:-$HOME/.cache}/jumpsweep
  fi
  [[ $base = /* ]] || base=$PWD/$base
  cache=$base/classes
  # Java takes a colon for the end of an archive's name, and replaces %p in it.
  [[ $cache != *[:%]* ]] || return 1
  # An archive is code, so it must come from nobody else.
  { [ -d "$cache" ] || (umask 077 && mkdir -p "$cache"); } && [ ! -L "$cache" ] && [ -O "$cache" ] &&
    { chmod 700 "$cache" || [ -n "$(find "$cache" -prune -perm 700)" ]; }
}

# Prints the sizes and dates of files, by which Java too decides whether an archive fits them.
sizes_and_dates() { stat -L -c '%s-%Y' "$@" 2>/dev/null || stat -L -f '%z-%m' "$@"; }

# Adds to options either the archive for this Java and these jars, or the wish for one. $1 is the command.
add_cache_options() {
  local cache installation build stem archive
  find_cache 2>/dev/null || return 0
  installation=$(cksum <<<"$lib $java $java_build")
  build=$({ sizes_and_dates "$java" "$spark_jars"/* "$jar" && cksum "$jar" "$here/jvm.options"; } \
    2>/dev/null | cksum) || return 0
  stem=$cache/${installation%% *}-${build%% *}
  for archive in "$stem"-*.jsa; do
    # The name ends in the size and date, so a file that was cut short or changed is passed over.
    if [ -O "$archive" ] && [ -r "$archive" ] && [ "$archive" = "$stem-$(sizes_and_dates "$archive").jsa" ]; then
      touch -a -c "$archive" 2>/dev/null || true
      # Java goes on without an archive that does not fit, but would say so on stdout.
      options+=("-XX:SharedArchiveFile=$archive" '-Xlog:cds*=off')
      # Moving the archive to a random address would rewrite all of its pages at every start.
      options+=(-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
      # Java crashes on bytes that a disk has damaged. Every command that writes takes the time to check.
      [ "$1" = sql ] || options+=(-XX:+VerifySharedSpaces)
      return 0
    fi
  done
  if [ -z "$(find "$stem.failed" -mtime -1 2>/dev/null)" ]; then
    options+=("-Djumpsweep.cache=$stem" "-Djumpsweep.options=$here/jvm.options")
  fi
}
