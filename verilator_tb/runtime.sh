#!/usr/bin/env bash
# usage: runtime.sh SPARE_DIR
# Compiles Verilator's library and headers, once for all cores, and prints the folder of the cache
# that holds them. SPARE_DIR takes the cache if its usual place cannot be written.

# shellcheck source=mk/core.bash
. "$(dirname "$0")/../mk/core.bash"
read -r -a cxx <<<"${CXX:-g++}"
need verilator "${cxx[0]}" flock

usual=${XDG_CACHE_HOME:-~/.cache}/rmstuck
[[ ! -f $root/Makefile ]] || usual=$build/cosim
cache=${RMSTUCK_CACHE:-$usual}
mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]] || cache=$1

version=$(verilator --version)
[[ ! $version =~ ^Verilator\ [0-4]\. ]] || die "this needs Verilator 5.006 or later, not $version"
include=$(verilator --getenv VERILATOR_ROOT)/include
key=$({ echo "$version $include" && "${cxx[@]}" --version && cat "$0"; } | cksum | cut -d ' ' -f 1)
runtime=$(realpath "$cache")/verilator-$key
mkdir -p "$runtime/cores"
touch "$runtime"
cd "$runtime"
export TMPDIR=.

exec 9>lock && flock 9
if [[ ! -f runtime.o ]]; then
    echo "compiling Verilator's library, once" >&2
    # -Og compiles a core in half the time of -O1, and most runs are shorter than their build.
    printf '%q\n' -std=gnu++17 -Og -fPIC -fvisibility=hidden -pthread \
        -isystem "$include" -isystem "$include/vltstd" >flags
    printf '#include <%s.h>\n' verilated verilated_vcd_c >verilated_headers.h
    printf '#include <%s.cpp>\n' verilated verilated_threads verilated_vcd_c >runtime.cpp
    "${cxx[@]}" @flags -x c++-header verilated_headers.h -o verilated_headers.h.gch
    "${cxx[@]}" @flags -c runtime.cpp -o partial.o
    mv partial.o runtime.o
fi

# What has not been used for a month goes.
find cores -type f -mtime +30 -delete
find .. -maxdepth 1 -regex '\.\./verilator-[0-9]+' -mtime +30 -exec rm -rf {} +
echo "$runtime"
