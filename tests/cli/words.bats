#!/usr/bin/env bats
# masks, encode and decode.

load ../common

@test "the paper's worked example" {
    assert_equal "$(printf 'b\nb 2:1 5:1\n' | rmstuck encode --preset paper8)" $'c6 0\n36 0'
    assert_equal "$(rmstuck decode --preset paper8 <<<36)" "b ok 0"
}

@test "decode gives each status, and exit 1 for an uncorrectable word" {
    run rmstuck decode --preset word80 <<<$'0\n8'
    assert_status 0
    assert_equal "$output" $'0000000000000000 ok 0\n0000000000000000 corrected 1'
    # Cells 3 and 5 carry data bits 0 and 1.
    run rmstuck decode --preset word80 <<<$'28\n0'
    assert_status 1
    assert_equal "$output" $'0000000000000003 uncorrectable 0\n0000000000000000 ok 0'
}

@test "a repeated cell uses no slot, and cells beyond s are counted" {
    assert_equal "$(rmstuck encode --preset paper8 <<<'b 2:1 2:1 2:1 5:1')" "36 0"
    # 36 has cell 0 at 0.
    assert_equal "$(rmstuck encode --preset paper8 <<<'b 2:1 5:1 0:1')" "36 1"
}

@test "--best takes the first of the masks that disagree with the fewest cells" {
    plain=$(rmstuck encode --preset paper8 <<<b | cut -d' ' -f1)
    mapfile -t masks < <(rmstuck masks --preset paper8 --format hex)
    for ((values = 0; values < 256; values += 5)); do
        least=9
        for mask in "${masks[@]}"; do
            word=$((16#$plain ^ 16#$mask)) wrong=0 cells=""
            for cell in 7 0 1 2 4 5; do
                cells+=" $cell:$((values >> cell & 1))" wrong=$((wrong + ((word ^ values) >> cell & 1)))
            done
            ((wrong >= least)) || least=$wrong best=$word
        done
        assert_equal "$(rmstuck encode --preset paper8 --best <<<"b$cells")" \
            "$(printf '%02x %d' "$best" "$least")"
    done
}

@test "the widest word takes every cell as stuck" {
    run rmstuck encode --m 12 --stuck 1 <<<"0 $(seq -f %g:1 -s ' ' 0 4095)"
    assert_equal "$output" "$(printf 'f%.0s' {1..1024}) 0"
    run rmstuck encode --m 12 --stuck 1 --best <<<"0 0:0 $(seq -f %g:1 -s ' ' 1 4095)"
    assert_equal "$output" "$(printf 'f%.0s' {1..1024}) 1"
}

@test "a list from a Windows editor gives the clean result" {
    printf "# data\r\n\r\n4'hB\t2:1 5:1 // note\r\n0x0_b" | iconv -t UTF-16 >list.txt
    assert_equal "$(rmstuck encode --preset paper8 list.txt)" $'36 0\nc6 0'
}

@test "bad input on the last line means no output" {
    { yes b | head -n 20000 && echo 'b 2:1 2:0'; } >list.txt
    assert_refused "list.txt:20001: cell 2 is stuck both ways" \
        rmstuck encode --preset paper8 list.txt
    assert_refused "standard input:2: '136' is too wide" rmstuck decode --preset paper8 <<<$'36\n136'
}

@test "input that cannot be read is named" {
    assert_refused "cannot open none.txt" rmstuck decode --preset paper8 none.txt
    assert_refused "Is a directory" rmstuck decode --preset paper8 .
    rmstuck info --preset paper8 --json >code.json
    assert_refused "only one input" rmstuck decode --code - <code.json
}

@test "each format shows the paper's M(2,3)" {
    assert_equal "$(rmstuck masks --preset paper8 | xargs)" \
        "00000000 00001111 00110011 01010101 10101010 11001100 11110000 11111111"
    assert_equal "$(rmstuck masks --preset paper8 --format hex | xargs)" "00 f0 cc aa 55 33 0f ff"
    rmstuck masks --preset paper8 --format pbm >masks.pbm
    printf 'P4\n8 8\n\x00\x0f\x33\x55\xaa\xcc\xf0\xff' | cmp - masks.pbm
    assert_equal "$(rmstuck masks --preset paper8 --format text | head -n 2)" \
        $'|    ▄▄▄▄|\n| ▄▀█ ▄▀█|'
}
