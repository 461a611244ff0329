#!/usr/bin/env bash
# usage: need.sh TOOL...
# Fails for a missing tool, and names its package.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/core.bash"
need "$@"
