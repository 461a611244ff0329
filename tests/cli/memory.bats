#!/usr/bin/env bats
# Whichever allocation fails, a command gives its whole result, or exit 2 and a message.

load ../common

setup_file() {
    cc -shared -fPIC -x c - -o "$BATS_FILE_TMPDIR/failing.so" <<'END'
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);

/* Allocation number $FAILING fails, and says so on descriptor 4. */
static int fails(void) {
    static long count;
    if (++count != atol(getenv("FAILING")) || write(4, "!", 1) != 1) return 0;
    errno = ENOMEM;
    return 1;
}
void *malloc(size_t size) { return fails() ? NULL : __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return fails() ? NULL : __libc_calloc(count, size); }
void *realloc(void *old, size_t size) { return fails() ? NULL : __libc_realloc(old, size); }
END
}

# whole_or_refused ARGUMENT...: fails each allocation of the command in turn.
whole_or_refused() {
    local number code
    rmstuck "$@" >whole
    for ((number = 1; ; number++)); do
        code=0
        FAILING=$number LD_PRELOAD=$BATS_FILE_TMPDIR/failing.so \
            rmstuck "$@" >printed 2>message 4>failed || code=$?
        [[ -s failed ]] || break
        [[ $code == 2 && -s message || $code == 0 && $(<printed) == "$(<whole)" ]] ||
            fail "allocation $number: exit $code" "$(cat message printed)"
    done
    ((number > 50))
}

@test "a code file loses no key or cell" {
    whole_or_refused info --preset paper8 --json
}

@test "explore loses no row" {
    whole_or_refused explore --data-bits 8 --stuck 3
}

@test "simulate loses no column, and not SECDED" {
    whole_or_refused simulate --preset paper8 --words 5 --stuck-rate 0.1 --jobs 1 --csv
}

@test "vectors never fails in silence" {
    whole_or_refused vectors --m 1 --stuck 0 --count 0 --cycles 1 --out vectors
}
