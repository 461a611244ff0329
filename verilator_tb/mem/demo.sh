#!/usr/bin/env bash
# Stores data in a RAM full of stuck cells through the word80 controller, and reads it back.

unset CYCLES FAULT_MAP PASSES CORE
CODE="--preset word80" PARAMS="DEPTH=1024" exec "$(dirname "$0")/../cosim.sh" mem --demo
