#!/usr/bin/env bats
# The DPI-C example under Verilator, against a generated word80 core.

load ../common

OBJECTS=$ROOT/build/dpi/obj

setup_file() {
    make -s -C "$ROOT" build/dpi/obj/Vscoreboard
}

@test "the scoreboard agrees with the RTL on words of each status" {
    run "$OBJECTS/Vscoreboard" +words=2000
    assert_status 0
    [[ $output =~ PASS:\ ([1-9][0-9]*)\ ok,\ ([1-9][0-9]*)\ corrected,\ ([1-9][0-9]*)\ unc ]]
    assert_equal $((BASH_REMATCH[1] + BASH_REMATCH[2] + BASH_REMATCH[3])) 2000
}

@test "the library's message reaches SystemVerilog" {
    ulimit -c 0
    run ! "$OBJECTS/Vscoreboard" +preset=nothing
    assert_contains "$output" "no preset is named 'nothing'"
}

@test "the scoreboard fails when the model disagrees" {
    ulimit -c 0
    includes=(-I"$ROOT/model" -I"$(verilator --getenv VERILATOR_ROOT)/include/vltstd")
    for edit in 'encoder s/return (int)unmasked/& + 1/' 'decoder s/(int)result.flips/0/'; do
        sed "${edit#* }" "$ROOT/dpi/rmstuck_dpi.c" | cc "${includes[@]}" -x c -c - -o wrong.o
        c++ wrong.o "$OBJECTS"/verilated*.o "$OBJECTS"/*.a "$ROOT/build/librmstuck.a" -pthread -o wrong
        run ! ./wrong
        assert_contains "$output" "the ${edit%% *} gave"
    done
}

@test "a run of no words is no pass" {
    ulimit -c 0
    run ! "$OBJECTS/Vscoreboard" +words=0
    assert_contains "$output" "+words must be 1 or more"
}

@test "the best mask, the guard, the gentle write and a linear BCH code reach SystemVerilog" {
    verilator -Wall --cc --main --top-module calls --Mdir . "$ROOT/dpi/rmstuck_pkg.sv" \
        "$BATS_TEST_DIRNAME/calls.sv"
    include=$(verilator --getenv VERILATOR_ROOT)/include
    # With the simulator's own prototypes in sight, a wrong signature does not compile.
    cat Vcalls*.cpp "$ROOT/dpi/rmstuck_dpi.c" >all.cpp
    c++ -I{"$include","$include/vltstd","$ROOT/model"} all.cpp "$OBJECTS"/verilated*.o \
        "$ROOT/build/librmstuck.a" -pthread -o calls
    run ./calls
    assert_status 0
    assert_equal "${lines[0]}" "0 36"
    assert_contains "${lines[1]}" "-1 0 the guard needs a code that corrects flips"
    assert_equal "${lines[2]}" "1 ffffffffffffffffffff"
    assert_equal "${lines[3]}" "0 800000000080000000"
    # The words of paper8 for data b are c6 39 c9 36 f5 0a 93 6c. Of those, 36 is the nearest to 37,
    # and only 6c keeps cells 0 and 1 at zero.
    assert_equal "${lines[4]}" "0 36"
    assert_equal "${lines[5]}" "0 6c"
    assert_equal "${lines[6]}" "-1 0"
    assert_equal "${lines[7]}" "0 230a55b0496a2ff3ffe80e80"
}
