#!/bin/sh
# usage: tally.sh [-q] LOG...
# Counts the results in TAP logs and, without -q, shows the failures. A skipped test has failed.
set -eu

quiet=0
if [ "$1" = -q ]; then
    quiet=1
    shift
fi

awk -v quiet=$quiet '
    FNR == 1 { showing = 0 }
    /^not ok/ || /^ok .*# skip/ { failed++; showing = 1; if (!quiet) print FILENAME ": " $0; next }
    /^ok/ { passed++; showing = 0 }
    showing && !quiet { print }
    END { printf "%d passed, %d failed\n", passed, failed; exit failed > 0 }
' "$@"
