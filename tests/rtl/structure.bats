#!/usr/bin/env bats
# The lint of the Verilog's structure passes the tree, and finds each kind of flaw.

load common

readonly LINT=$ROOT/tests/rtl/structure.sh

# assert_flaw REPORT TEXT: with TEXT added to a module of rtl/outer, the lint says just REPORT.
assert_flaw() {
    cp -r "$ROOT/rtl" .
    sed -i "s/^endmodule/$2\n&/" rtl/outer/fold.v
    run "$LINT"
    assert_status 1
    assert_equal "$output" "rtl/outer/fold.v: $1"
}

@test "the tree has no flaw" {
    cd "$ROOT"
    "$LINT"
}

@test "a positional port" {
    assert_flaw "NAME_count is connected by position" \
        '  NAME_count #(.BITS((M + 1) * 2)) u_count (\n      a, b);'
}

@test "a positional parameter" {
    assert_flaw "NAME_count is connected by position" \
        '  NAME_count #(M) u_count (.bits_i(a), .count_o(b));'
}

@test "a module from a room above" {
    assert_flaw "NAME_slots is in a room above" '  NAME_slots u_slots (.enable_i(a));'
}

@test "one controller that uses the other" {
    cp -r "$ROOT/rtl" .
    sed -i 's/^endmodule/  NAME_mem_known u_known (.clk_i(clk_i));\n&/' rtl/nvm/nvm.v
    run "$LINT"
    assert_status 1
    assert_equal "$output" "rtl/nvm/nvm.v: NAME_mem_known belongs to the other controller"
}

@test "a loose file, and a module that nothing uses" {
    cp -r "$ROOT/rtl" .
    printf 'module NAME_spare;\nendmodule\n' >rtl/spare.v
    run "$LINT"
    assert_status 1
    assert_equal "$output" $'rtl/spare.v: is in no room\nrtl: nothing uses NAME_spare'
}
