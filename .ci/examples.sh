#!/usr/bin/env bash
# What the steps that run the examples share. They source it from the root of the checkout.
set -euo pipefail

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "$1" >&2
  exit 1
}

# Installs the Debian package of the same name for each command that is missing.
need() {
  local command missing=()
  for command; do
    command -v "$command" >/dev/null || missing+=("$command")
  done
  if ((${#missing[@]})); then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
  fi
}

# Arguments: an exit status and a command that must give it. Its output goes to $work/output.
expect_status() {
  local expected=$1 status=0
  shift
  "$@" >"$work/output" 2>&1 || status=$?
  if ((status != expected)); then
    cat "$work/output"
    fail "Expected exit status $expected, but got $status from: $*"
  fi
}

# Prints the first line of the last command's output that matches, and fails if none does.
expect_output() {
  if ! grep -E -m1 -- "$1" "$work/output"; then
    cat "$work/output"
    fail "The output above should match: $1"
  fi
}

# The first divergence in the last command's output, less its repeat line, which holds local paths.
first_failure() {
  awk '/ diverged at step / { shown = 1 } /^  repeat: / { exit } shown' "$work/output"
}

# Arguments: a file in a copy of an example, and a sed script that must change it.
put_bug() {
  sed "$2" "$1" >"$work/buggy"
  ! cmp -s "$1" "$work/buggy" || fail "The bug '$2' no longer applies to ${1##*/}."
  cp "$work/buggy" "$1"
}

maven() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    mvn -B -ntp -Dmaven.repo.local="$work/repository" "$@"
}

# Runs `mvn install`, with the given options, in a clone of HEAD, and deletes the clone. The local
# repository links to all of the user's but dev/, so downloads are shared, while no earlier
# install of Lockstep is seen or overwritten.
install_lockstep() {
  mkdir "$work/repository"
  if [[ -d ~/.m2/repository ]]; then
    find ~/.m2/repository/ -mindepth 1 -maxdepth 1 ! -name dev -exec ln -s {} "$work/repository" \;
  fi
  git -c advice.detachedHead=false clone -q --depth 1 "file://$root" "$work/clone"
  (cd "$work/clone" && maven -q install "$@")
  rm -rf "$work/clone"
}

# Arguments: a page, and the name of a block in it that must equal stdin. REFRESH=1 rewrites it.
page_shows() {
  python3 "$root/.ci/pages.py" output "$root/$1" "$2"
}
