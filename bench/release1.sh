# shellcheck shell=bash
# For benchmarks that run in the checkout's root and compare with release 1.

# Sets release1 to a built release 1: the folder that RELEASE1 names, or else one made from Git.
find_release1() {
  release1=${RELEASE1:-$PWD/target/release1}
  if [ -z "${RELEASE1:-}" ] && [ ! -d "$release1" ]; then
    mkdir -p "$release1.new"
    git archive 9d4b5e4 | tar -x -C "$release1.new"
    mv "$release1.new" "$release1"
  fi
  "$release1/submit/jumpsweep" --version >/dev/null
}
