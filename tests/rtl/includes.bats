#!/usr/bin/env bats
# The generated includes: what is public, and that no constant passes Verilog-2005's bound.

load common

readonly BOUND=65536

generate() {
    rmstuck gen "$@" --no-vectors --name c --out . 2>/dev/null
}

# The bits of the widest macro or localparam of the includes, counted from its literals.
widest_constant() {
    grep -ohE "^\`define|^localparam|^function|[0-9]+'h" ./*.vh |
        awk '{ bits = /^[0-9]/ ? bits + $0 : 0 } bits > most { most = bits } END { print most }'
}

# assert_encodes LIST CODE_OPTION...: the RTL encodes one line of `rmstuck encode` as that does.
assert_encodes() {
    local data cells slot=0 connections=
    read -r data cells <<<"$1"
    for cell in $cells; do
        connections+="enable[$slot] = 1; value[$slot] = ${cell#*:};"
        connections+="cells[$((slot++))*\`c_M+:\`c_M] = ${cell%:*};"
    done
    generate "${@:2}" --stages 0
    cat >tb.sv <<END
module tb;
  reg [\`c_SLOTS-1:0] enable = 0, value = 0;
  reg [\`c_SLOTS*\`c_M-1:0] cells = 0;
  wire [\`c_LENGTH-1:0] word;
  c_encoder u (
      .data_i(\`c_DATA_BITS'h$data), .stuck_en_i(enable), .stuck_cell_i(cells),
      .stuck_value_i(value), .word_o(word));
  initial begin
    $connections
    #1 \$display("%h 0", word);
  end
endmodule
END
    iverilog -g2012 -s tb -o tb.vvp -c c.f tb.sv
    assert_equal "$(vvp -N tb.vvp)" "$(rmstuck encode "${@:2}" <<<"$1")"
}

@test "NAME_params.vh has the public macros, and no others" {
    generate --preset word80
    run ! grep '`include' c_params.vh
    assert_equal "$(sed -n 's/^`define c_//p' c_params.vh | xargs)" "PARAMS_VH LENGTH 80 \
DATA_BITS 64 M 7 STUCK 4 CORRECT 1 SLOTS 4 UNMASKED_BITS 3 FLIPS_BITS 1 HAS_GUARD 1"
}

@test "large ROMs of each kind stand in pages" {
    while read -r -a code; do
        generate "${code[@]}"
        widest=$(widest_constant)
        ((widest > BOUND / 2 && widest <= BOUND)) || fail "${code[*]}: $widest bits"
    done <<'END'
--m 10 --stuck 5
--m 7 --stuck 5 --rom full
--m 12 --stuck 5 --family compact
END
}

# A cell map is not paged. It has a row for each run of cells, and the middle orders have most runs.
# The lowest has the most guarded cells.
@test "the longest words keep the bound in their maps, parity and guard, shortened or not" {
    for order in 1 5 6; do
        for length in 4096 3755; do
            generate --m 12 --stuck 0 --order "$order" --length "$length"
            (($(widest_constant) <= BOUND)) || fail "order $order, length $length"
        done
    done
}

@test "nor do the modules derive a wider constant" {
    generate --m 9 --stuck 3 --correct 1 --rom full
    grep -q MASK_ROM_PAGE_1 c_mask_rom.vh
    verilator --xml-only --xml-output c.xml --top-module c_mem -GGUARD=1 -f c.f
    highest_bit=$(grep -oP ' left="\K\d+' c.xml | sort -n | tail -n 1)
    ((highest_bit >= 512 && highest_bit < BOUND)) || fail "a vector has a bit $highest_bit"
}

@test "a parity ROM of several pages gives the model's word" {
    assert_encodes 2c9f03a7715be86d4190fedcba9876543 --m 9 --stuck 0 --order 3
    grep -q PARITY_ROM_PAGE_1 c_parity_rom.vh
}

@test "a compact mask ROM of several pages gives the model's word" {
    assert_encodes "5a 7:0 900:1 2049:1 4000:1" --m 12 --stuck 4 --family compact
    grep -q MASK_ROM_PAGE_1 c_mask_rom.vh
}
