#!/usr/bin/env bash
# usage: cosim.sh [TESTBENCH_OPTION...]
# Co-simulates the memory controller of $CODE. ../cosim.sh lists the other variables.

exec "$(dirname "$0")/../cosim.sh" mem "$@"
