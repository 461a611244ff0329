#!/usr/bin/env bats
# Messages that name a file's format, warn, or advise.
# shellcheck disable=SC2016,SC2154 # Verilog's $ is literal, and bats sets stderr

load ../common

@test "encode and decode name a foreign format and its remedy" {
    printf '\x01\x02\x03\x04firmware' >fw.bin
    objcopy -I binary -O elf32-little fw.bin fw.elf
    for format in ihex srec verilog; do
        objcopy -I binary -O "$format" fw.bin "fw.$format"
    done
    printf 'memory_initialization_radix=16;\nmemory_initialization_vector=1,2;\n' >plain.coe
    { echo '; Sample file' && cat plain.coe; } >titled.coe
    printf 'DEPTH = 2;\nWIDTH = 8;\n' >fw.mif
    echo '1 2 3' >several
    printf '// 0x00000000\nxxxx\n' >dump
    while read -r file cause; do
        for command in encode decode; do
            assert_refused "$cause" rmstuck "$command" --preset word80 "$file"
            assert_contains "$stderr" 'rmstuck image'
        done
    done <<'END'
fw.bin not text
fw.elf an ELF file
fw.ihex Intel HEX
fw.srec S-records
fw.verilog a $readmemh file
plain.coe .coe file
titled.coe .coe file
fw.mif .mif file
several several words a line
dump x or z digits
END
}

@test "a list that looks like a binary dump gets a warning, and is read as hex" {
    run --separate-stderr rmstuck decode --preset word80 <<<$'00000000\n00010000'
    assert_equal "${lines[1]}" '0000000000000000 corrected 1'
    assert_contains "$stderr" 'warning: reading standard input as hex, but each number is 8 zeros'
    assert_refused '$writememb' rmstuck decode --preset paper8 <<<00110110
    assert_contains "$(rmstuck image --preset word80 2>&1 <<<'0000000000000110')" '$writememb'
    assert_refused '$writememb' rmstuck image --preset word80 <<<"$(printf '%064d\n' 1 10)"
    for list in $'10\n11' $'00000010\n00000012' $'00000000\n00000001' 0x00000010; do
        run --separate-stderr rmstuck encode --preset word80 <<<"$list"
        assert_equal "$stderr" ""
    done
}

@test "a message shows visible text as it is, and every other byte as an escape" {
    assert_refused 'cannot open größe€😀:' rmstuck encode --preset paper8 'größe€😀'
    # A control, Latin-1, a C1 control, a direction mark, an overlong form, a surrogate, a cut one.
    for bytes in '\x1b' '\xe9' '\xc2\x9b' '\xe2\x80\xae' '\xc0\xaf' '\xed\xa0\x80' '\xe2\x82'; do
        raw=$(printf '%b' "$bytes")
        assert_refused "cannot open a${bytes}z:" rmstuck encode --preset paper8 "a${raw}z"
        assert_refused "no command 'a${bytes}z'" rmstuck "a${raw}z"
    done
    assert_refused "'1\\xff' is not a hex number" rmstuck encode --preset paper8 <<<$'1\xff'
}

@test "a costly default gets a note, and stays" {
    need=(--data-bits 64 --stuck 4 --correct 1)
    run --separate-stderr rmstuck info "${need[@]}"
    assert_contains "$output" 'stored bits  96'
    assert_contains "$stderr" '--family compact protects as well for less: 64 data bits in 80'
    assert_contains "$stderr" 'That code is --preset word80'
    run --separate-stderr rmstuck info --m 7 --data-bits 64 --stuck 0 --correct 1
    assert_contains "$stderr" 'leaving out --m protects as well for less: 64 data bits in 72'
    run --separate-stderr rmstuck gen --m 6 --stuck 3 --name ecc --out ecc --no-vectors
    assert_contains "$stderr" '--family compact'
    run --separate-stderr rmstuck info --m 6 --stuck 4 --data-bits 50
    assert_status 2
    assert_contains "$stderr" '--family compact gives 50 data bits in 64 stored'
    for settled in "${need[*]} --family recursive" '--preset paper64' '--data-bits 64 --stuck 2'; do
        read -ra options <<<"$settled"
        assert_equal "$(rmstuck info "${options[@]}" 2>&1 >/dev/null)" ""
    done
}
