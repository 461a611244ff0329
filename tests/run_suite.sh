#!/bin/sh
# usage: run_suite.sh LOG COMMAND...
# Runs a command that prints TAP. A failure goes into LOG, not into the exit status, so that the
# other suites still run.
set -u

log=$1
shift
mkdir -p "$(dirname "$log")"
start=$(date +%s)
"$@" >"$log" 2>&1 </dev/null
status=$?

if [ $status -ne 0 ] && ! grep -q '^not ok' "$log"; then
    echo "not ok - exit status $status" >>"$log"
elif ! grep -Eq '^(not )?ok' "$log"; then
    echo "not ok - the suite ran no test" >>"$log"
fi

name=${log#*/results/}
printf '  %-28s %s (%s s)\n' "${name%.tap}" "$("$(dirname "$0")/tally.sh" -q "$log" | tr , ';')" \
    $(($(date +%s) - start))
