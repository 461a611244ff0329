#!/usr/bin/env bats
# image: what it reads and what it refuses. Expected words come from od and encode.
# shellcheck disable=SC2016,SC2154 # Verilog's $ is literal, and bats sets stderr

load ../common

setup() {
    enter_scratch
    # 203 bytes that differ, so that the last word is partial at every width.
    printf '%b' "$(printf '\\x%02x' {37..239})" >fw.bin
}

image() {
    rmstuck image --preset word80 "$@"
}

# stored DATA...: the words of word80 for that data.
stored() {
    printf '%s\n' "$@" | rmstuck encode --preset word80 | cut -d' ' -f1
}

# stored_binary FILE
stored_binary() {
    local words
    mapfile -t words < <(od -An -v -w8 -tx8 --endian=little "$1")
    stored "${words[@]}"
}

# assert_image TEXT 'DATA...' [OPTION...]
assert_image() {
    local data
    read -ra data <<<"$2"
    printf '%b' "$1" >input
    run --separate-stderr image input "${@:3}"
    assert_status 0 && assert_equal "$output" "$(stored "${data[@]}")"
}

# assert_bad TEXT CAUSE [OPTION...]
assert_bad() {
    printf '%b' "$1" >input
    assert_refused "$2" image input "${@:3}"
}

# record HEX: that Intel HEX record, with its checksum.
record() {
    local total=0 i
    for ((i = 0; i < ${#1}; i += 2)); do
        total=$((total - 16#${1:i:2}))
    done
    printf ':%s%02X\\n' "$1" $((total & 255))
}

END=':00000001FF\n'

@test "a binary is little-endian, and its last word is padded with zeros" {
    run --separate-stderr image fw.bin
    assert_equal "$stderr" ""
    assert_equal "$output" "$(stored_binary fw.bin)"
    assert_equal "${lines[25]}" "$(stored efeeed)"
    assert_equal "$(image --from bin <fw.bin)" "$output"
}

@test "each format of objcopy gives the binary's image, at any base" {
    expected=$(stored_binary fw.bin)
    # The second crosses a segment, the third from segments to linear addresses.
    for base in 0 0x1ffc0 0xfffc0 0x80000000; do
        objcopy -I binary -O elf32-little --change-addresses "$base" fw.bin fw.elf
        objcopy -I elf32-little -O ihex fw.elf fw.hex
        assert_equal "$(image --base "$base" fw.hex)" "$expected"
        objcopy -I elf32-little -O verilog fw.elf fw.hex
        assert_equal "$(image --base "$base" fw.hex 2>&1)" "$expected"
        for width in 2 4 8 16; do
            objcopy -I elf32-little -O verilog --verilog-data-width "$width" fw.elf fw.hex
            run --separate-stderr image --base "$base" fw.hex
            assert_equal "$output" "$expected"
            assert_contains "$stderr" "numbers of $((8 * width)) bits"
        done
    done
}

@test "objcopy's big-endian numbers are refused" {
    for width in 2 4 8 16; do
        objcopy -I binary -O verilog --verilog-data-width "$width" fw.bin fw.hex
        assert_refused "big-endian numbers of $((8 * width)) bits" image fw.hex
    done
    objcopy -I binary -O elf32-big fw.bin fw.elf
    objcopy -I elf32-big -O verilog --verilog-data-width 4 fw.elf fw.hex
    assert_refused "leave out its --verilog-data-width" image fw.hex
    assert_equal "$(image --width 32 fw.hex | head -1)" "$(stored 292a2b2c25262728)"
}

@test "readmemh takes addresses, both comments and several words a line" {
    assert_image '1\n2\n' '1 2'
    assert_image '@3 a/* 7\n@9 */b // 8\n@0 0x1_0 123456789ABCDEF0' '10 123456789abcdef0 0 a b'
    assert_image '1 xx 3 z' '1 5 3' --fill 5
    assert_image '@200 7' '0 7' --base 0xff8
    assert_image '7' '7' --base 0x1000
    assert_image '1 @0 1' '1'
    assert_bad '1 2\n@1 3' 'input:2: byte 0 of word 0x1 is given twice, as 02 and as 03'
    assert_bad '1 /* 2\n3' 'input:1: this comment is never closed'
    assert_bad '1 2x' "'2x' has x or z digits"
    assert_bad '1,2' "'1,2' is not a hex number"
    assert_bad '@ 1' "'@' is not an address"
    assert_bad '@1x 1' "'@1x' is not a hex address"
    assert_bad '1 10000000000000000' 'too wide for 64 bits'
    assert_bad "$(stored ffffffffffffffff)" '--reverse reads stored words'
    assert_bad '@00000000\n01 02 03 0' 'cut short'
}

@test "numbers that could be bytes or words need --width" {
    assert_bad '11 22\n' '--width 8 to lay them end to end, or --width 64'
    assert_image '11 22\n' '2211' --width 8
    assert_image '11 22\n' '11 22' --width 64
    assert_image '@9 11\n' '0 1100' --width 8
    assert_bad '00000013\n0\n0\n' '--width 32 to lay'
    assert_image '00000013\n1\n2\n' '100000013 2' --width 32
    assert_bad '@00000000\ndeadbeef\ncafef00d\n' '--width 32 to lay'
    assert_bad '@00000000\n01 02 003 04\n' '--width 8 to lay'
    assert_bad '@00000008\n01\n' '--width 8 to lay'
    assert_bad '1' 'a multiple of 8' --width 12
    assert_refused 'readmemh files only' image --width 8 fw.bin
}

@test "Intel HEX is checked" {
    line=$(record 020008001122)
    assert_image "$line$line$END" '0 2211'
    assert_image "$(record 020000020001)$line$END" '0 0 0 2211'
    assert_image "$(record 020000040001)$(record 02FFFF001122)$END" '1100000000000000 22' \
        --base 0x1fff8
    assert_bad ":020008001122C4\n$END" 'input:1: the checksum is C4, but the record'"'"'s bytes give C3'
    assert_bad "$line" 'lacks the end record'
    assert_bad ':0200080011' 'the record is cut short'
    assert_bad "$END$line" 'goes on after its end record'
    assert_bad "$line$(record 0100090033)$END" 'input:2: byte 1 of word 0x1 is given twice'
    assert_bad "$(record 02FFFF001122)$END" 'past the end of its 64 KiB segment'
    assert_bad "$(record 02000004FFFF)$(record 02FFFF001122)$END" 'past the end of the 32-bit'
    assert_bad "$(record 020000020001)$(record 020000040001)$line$END" 'both a segment and a linear'
    assert_bad "$(record 00000006)" 'no record type 06'
    assert_bad "$(record 0100000400)" 'type 04 has 2 data bytes, not 1'
    assert_bad "$line$END" 'byte address 0x8 is below --base 0x10' --base 16
    assert_bad '1\n' 'starts with a colon' --from ihex
    assert_bad "$line$END" 'this is Intel HEX' --from readmemh
}

@test "gaps and the rest of the depth take the fill" {
    assert_image '@1 11 @a 22' 'a1a2a3a4a5a611a8 22a7a8 a1a2a3a4a5a6a7a8' \
        --width 8 --depth 3 --fill 0xa1a2a3a4a5a6a7a8
    assert_image '' '0 0' --depth 2
    assert_bad '' 'there is no data'
    assert_bad '1 2 3' 'word 0x2 is past the --depth of 2 words' --depth 2
    assert_bad '1' '--fill takes a hex word of up to 64 bits' --fill 10000000000000000
    assert_contains "$(image --fill ff fw.bin 2>&1 >/dev/null)" 'only its lowest byte'
}

@test "a huge address is refused, in little memory and disk" {
    ulimit -v 100000
    assert_bad '@ffffffffffffffff 1' 'limit of 64-bit byte addresses'
    assert_bad '@10000000 1' '--base gives the byte address of word 0'
    assert_bad '1 @1000000 2' '16777215 of the 16777217 words would be gaps'
    assert_bad '@ffffffffffffffff 00000000000000000000' "this code's limit" --reverse
    assert_bad '1' "--depth is past this code's limit" --depth 0x100000000
}

@test "records in any order fill an image of many pages" {
    awk 'BEGIN { for (i = 0; i < 3000; i++) { a = i * 1237 % 3000; printf "@%x %016x\n", a, a } }' >fw.mem
    assert_equal "$(image fw.mem)" "$(stored "$(printf '%x\n' {0..2999})")"
}

@test "a word of no whole bytes takes whole bytes, and drops no bit" {
    code=(--data-bits 12 --stuck 1 --correct 1)
    printf '\xbc\x0a\x01\x00' >two.bin
    rmstuck image "${code[@]}" two.bin >two.mem
    assert_equal "$(rmstuck decode "${code[@]}" two.mem)" $'abc ok 0\n001 ok 0'
    assert_equal "$(rmstuck image "${code[@]}" <<<'abc 001')" "$(cat two.mem)"
    rmstuck image "${code[@]}" --reverse two.mem | cmp - two.bin
    assert_refused "word 0x0 is too wide for this code's 12 bits" rmstuck image "${code[@]}" fw.bin
}

@test "a file that is no binary is not taken for one in silence" {
    objcopy -I binary -O elf32-little fw.bin elf.bin
    objcopy -I binary -O ihex fw.bin text.bin
    assert_refused 'this is an ELF file' image elf.bin
    assert_refused 'this looks like hex text' image text.bin
    assert_contains "$(image --from bin elf.bin 2>&1 >elf.mem)" 'ELF file'
    assert_equal "$(cat elf.mem)" "$(stored_binary elf.bin)"
    assert_refused '--from bin' image <fw.bin
}

@test "bad input leaves the output file as it was" {
    echo old >out.mem
    assert_bad '1 2 q' 'not a hex number' --out out.mem
    assert_equal "$(cat out.mem)" old
    image --out out.mem fw.bin
    assert_equal "$(cat out.mem)" "$(stored_binary fw.bin)"
}

@test "the output never replaces an input" {
    echo bit_address,stuck_value >map.csv
    rmstuck info --preset word80 --json >code.json
    ln -s fw.bin link.bin
    before=$(cksum fw.bin map.csv code.json)
    for out in fw.bin link.bin ./map.csv code.json; do
        assert_refused "would overwrite the input" \
            rmstuck image --code code.json --fault-map map.csv --out "$out" fw.bin
    done
    assert_equal "$(cksum fw.bin map.csv code.json)" "$before"
}

@test "the guard is that of the word's address in the RAM" {
    assert_equal "$(image --guard --base 0x800 <<<'@100 0 0')" \
        $'80008000800080000000\n40008000800080000000'
    image --guard fw.bin >fw.mem
    run --separate-stderr image --reverse --out back.bin fw.mem
    assert_status 1
    assert_contains "$stderr" '26 words: 0 ok, 0 corrected, 26 uncorrectable'
    assert_contains "$stderr" '--guard'
    assert_refused '--guard: ' rmstuck image --preset paper8 --guard <<<1
}

@test "the reverse lists corrected, uncorrectable and doubtful words" {
    # Cells 3 and 5 carry data bits 0 and 1.
    printf '%s\n' "$(stored 7)" 00000000000000000008 xxxxxxxxxxxxxxxxxxxx 00000000000000000028 \
        '@5 0x000000000000000000 x' >dump.mem
    run --separate-stderr image --reverse --base 0x100 --fill 9 --out back.bin dump.mem
    assert_status 1
    assert_equal "$(od -An -v -tu8 --endian=little back.bin | xargs)" '7 0 9 3 9 0'
    assert_contains "$stderr" 'word 0x1 (byte 0x108): corrected 1 flip'
    assert_contains "$stderr" 'word 0x3 (byte 0x118): uncorrectable'
    assert_contains "$stderr" 'word 0x5 (byte 0x128): uncorrectable, since some bits are x or z'
    assert_contains "$stderr" '6 words: 1 ok, 1 corrected, 2 uncorrectable, 2 unwritten'
    assert_bad "$(stored 7)\n000000" 'input:2: '"'000000'"' is shorter than a stored word' --reverse
    assert_bad '100000000000000000000' "too wide for this code's 80 stored bits" --reverse
    assert_bad "$(printf '%080d' 1)" 'a $writememb dump' --reverse
}

# stick MAP IMAGE: the 80-bit words of the image, as a memory with that flat map reads them.
stick() {
    local words address value word digit
    mapfile -t words <"$2"
    while IFS=, read -r address value; do
        word=${words[address / 80]}
        digit=$((19 - address % 80 / 4))
        printf -v value %x $((16#${word:digit:1} & ~(1 << address % 4) | value << address % 4))
        words[address / 80]=${word:0:digit}$value${word:digit+1}
    done <"$1"
    printf '%s\n' "${words[@]}"
}

# random_map CELLS: that many stuck cells in each of 26 words.
random_map() {
    awk -v cells="$1" 'BEGIN { x = 1; for (w = 0; w < 26; w++) for (i = 0; i < cells; i++) {
        x = x * 75 % 65537; print 80 * w + (w + 37 * i) % 80 "," int(x / 8) % 2 } }'
}

@test "an image reads back whole over six stuck cells a word, behind the guard too" {
    random_map 6 >map.csv
    for guard in --base=0 --guard; do
        image "$guard" --fault-map map.csv fw.bin >fw.mem
        stick map.csv fw.mem | image "$guard" --reverse >back.bin
        cmp -n 203 back.bin fw.bin
    done
    assert_contains "$(image --fault-map map.csv 2>&1 <<<1)" "150 of the map's 156 stuck cells"
}

@test "exactly the words that cannot be stored are listed, and read as uncorrectable" {
    for cells in 12 20 30; do
        random_map "$cells" >map.csv
        run --separate-stderr image --guard --fault-map map.csv --out fw.mem fw.bin
        assert_status 1
        lost=$(sed -n 's/.*word \(0x[0-9a-f]*\) .*cannot be stored.*/\1/p' <<<"$stderr")
        stick map.csv fw.mem >dump.mem
        run --separate-stderr image --guard --reverse --out back.bin dump.mem
        assert_equal "$(sed -n 's/.*word \(0x[0-9a-f]*\) .*: uncorrectable/\1/p' <<<"$stderr")" "$lost"
        while read -r byte _; do
            grep -qx "$(printf '0x%x' $(((byte - 1) / 8)))" <<<"$lost"
        done < <(cmp -l -n 203 back.bin fw.bin)
    done
}

write_loader() {
    cat >load.v <<'END'
module load;
  reg [79:0] ram[0:39];
  initial begin
    $readmemh("fw.mem", ram, 0, 25);
    ram[17][70] = !ram[17][70];
    $writememh("dump.mem", ram);
    $finish;
  end
endmodule
END
}

@test "Icarus loads an image, and its dump gives the binary back" {
    image --guard fw.bin >fw.mem
    write_loader
    iverilog -o load load.v
    [[ $(vvp -n load) != *WARNING* ]]
    assert_contains "$(cat dump.mem)" xxxxxxxxxxxxxxxxxxxx
    run --separate-stderr image --guard --reverse --out back.bin dump.mem
    assert_status 0
    assert_contains "$stderr" 'word 0x11 (byte 0x88): corrected 1 flip'
    { cat fw.bin && head -c 5 /dev/zero; } | cmp - back.bin
}

@test "Verilator loads an image, and the guard tells its unwritten words" {
    image --guard fw.bin >fw.mem
    write_loader
    verilator --binary -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' load.v >build.log
    obj_dir/Vload
    run --separate-stderr image --guard --reverse --out back.bin dump.mem
    assert_contains "$stderr" 'word 0x1a (byte 0xd0): uncorrectable, all zeros'
    assert_contains "$stderr" '40 words: 25 ok, 1 corrected, 14 uncorrectable'
    cmp -n 203 fw.bin back.bin
}

@test "Yosys loads an image" {
    image fw.bin >fw.mem
    cat >rom.v <<'END'
module rom (input [4:0] address, output [79:0] word);
  reg [79:0] words[0:25];
  initial $readmemh("fw.mem", words);
  assign word = words[address];
endmodule
END
    yosys -q -p 'read_verilog rom.v; prep; memory_collect; write_json rom.json'
    bits=$(jq -r '.modules.rom.cells[].parameters.INIT // empty' rom.json)
    assert_equal "$(fold -w4 <<<"$bits" | while read -r digit; do printf %x $((2#$digit)); done)" \
        "$(tac fw.mem | tr -d '\n')"
}
