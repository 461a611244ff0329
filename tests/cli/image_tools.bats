#!/usr/bin/env bats
# image on what real tools write: a file gives back its bytes at their addresses, or is refused.
# shellcheck disable=SC2154 # bats sets stderr

load ../common

setup() {
    enter_scratch
    printf %s {A..Z} {a..z} >letters
}

# back PRESET FILE [OPTION...]: the RAM's bytes, with a dot for each zero and none at the end.
back() {
    rmstuck image --preset "$@" >ram.mem &&
        rmstuck image --preset "$1" --reverse ram.mem | tr '\0' . | sed 's/\.*$//'
}

# dots COUNT
dots() {
    head -c "$1" /dev/zero | tr '\0' .
}

# assert_back BYTES PRESET FILE [OPTION...]
assert_back() {
    run --separate-stderr back "${@:2}"
    assert_status 0 && assert_equal "$output" "$1"
}

# sections ADDRESS:TEXT...: fw.elf, with a section for each. Its class is $BITS, by default 32.
sections() {
    local part script=''
    : >fw.s
    for part; do
        printf '.section s%s,"a"\n.ascii "%s"\n' "${part%:*}" "${part#*:}" >>fw.s
        script+="s${part%:*} ${part%:*} : { *(s${part%:*}) } "
    done
    link "SECTIONS { $script }"
}

# link SCRIPT [OPTION...]: fw.s as fw.elf.
link() {
    echo "$1" >fw.ld
    riscv64-unknown-elf-as -march="rv${BITS:-32}i" fw.s -o fw.o
    riscv64-unknown-elf-ld -m "elf${BITS:-32}lriscv" -e 0 ${1:+-T fw.ld} "${@:2}" fw.o -o fw.elf
}

# verilog BYTES_A_NUMBER: fw.elf as fw.hex.
verilog() {
    objcopy -I elf32-little -O verilog --verilog-data-width "$1" fw.elf fw.hex
}

@test "srec_cat's numbers need their byte order, with or without its comment" {
    head -c 48 letters >fw.bin
    expected=$(dots 32)$(cat fw.bin)
    for bits in 16 32 64 128; do
        for header in '-header=hello' '-enable=header' '-disable=header'; do
            srec_cat fw.bin -binary -offset 32 "$header" -o fw.vmem -vmem "$bits"
            assert_refused 'give --byte-order big' back word48 fw.vmem
            if [[ $header == -enable* ]]; then
                assert_refused 'give --byte-order big' back word80 fw.vmem --width "$bits"
            else
                assert_contains "$(back word80 fw.vmem --width "$bits" 2>&1)" 'warning: srec_cat seems'
            fi
            assert_back "$expected" word48 fw.vmem --byte-order big
            assert_contains "$stderr" "as big-endian numbers of $bits bits"
        done
    done
    srec_cat fw.bin -binary -offset 32 -byte-swap 4 -o fw.vmem -vmem 32
    assert_back "$expected" word80 fw.vmem --byte-order little
    srec_cat fw.bin -binary -crop 0 4 -offset 8 -o fw.vmem -vmem 32
    assert_refused srec_cat back word80 fw.vmem
    assert_back ........ABCD word80 fw.vmem --byte-order big
}

@test "a file in which the byte order cannot matter needs none" {
    srec_cat letters -binary -o fw.vmem -vmem 8
    assert_back "$(cat letters)" word48 fw.vmem
    srec_cat -generate 0 8 -constant 0x41 -o fw.vmem -vmem 32
    assert_back AAAAAAAA word48 fw.vmem
}

@test "objcopy's numbers come back right or are refused, at every length and width" {
    for size in 1 2 3 4 6 8 9 16 17 24; do
        text=$(head -c "$size" letters | tee fw.bin)
        sections "0:$text"
        for width in 2 4 8 16; do
            objcopy -I binary -O verilog --verilog-data-width "$width" fw.bin fw.hex
            ((size == 1)) || assert_refused '--byte-order big' back word48 fw.hex
            assert_back "$text" word80 fw.hex --byte-order big
            verilog "$width"
            assert_back "$text" word48 fw.hex --byte-order little
            run --separate-stderr back word80 fw.hex
            [[ $output == "$text" ]] || { ((size < 16)) && assert_contains "$stderr" 'too short to show'; }
        done
    done
}

@test "sections of one number each do not show what @ counts" {
    sections 0:ABCD 0x20:EFGH
    for width in 4 8 16; do
        verilog "$width"
        for preset in word48 word80; do
            assert_refused 'what @ counts is open' back "$preset" fw.hex
            assert_refused 'what @ counts is open' back "$preset" fw.hex --byte-order little
            assert_back "ABCD$(dots 28)EFGH" "$preset" fw.hex --width $((8 * width))
        done
    done
    printf '@00000000\n44434241\n@00000002\n48474645\n' >typed.hex
    assert_back ABCD....EFGH word48 typed.hex
}

@test "what was assumed is said, and what was stated is not" {
    echo 41424344 00004546 >words
    assert_back DCBAFE word48 words
    assert_contains "$stderr" 'reading words as little-endian numbers of 32 bits'
    assert_back ABCD..EF word48 words --width 32 --byte-order big
    assert_equal "$stderr" ''
    assert_back ...A word48 <(echo 41) --width 32 --byte-order big
    objcopy -I binary -O verilog --verilog-data-width 4 --change-addresses 8 letters fw.hex
    assert_back "........$(cat letters)" word48 fw.hex --byte-order big
    assert_contains "$stderr" 'older versions may count bytes'
    assert_contains "$(back word48 fw.hex --width 32 2>&1)" 'warning: objcopy seems to have written'
    assert_refused 'whole bytes' rmstuck image --data-bits 12 --stuck 0 --byte-order big <<<abc
    assert_refused 'Intel HEX and readmemh files only' back word48 letters --from bin --byte-order big
}

@test "Intel HEX whose addresses count words is read on request, and named otherwise" {
    printf '%s\n' :020000020000FC :0400000044434241F2 :0400010048474645E1 :00000001FF >fw.hex
    for options in '' '--from ihex' '--byte-order big'; do
        # shellcheck disable=SC2086 # several options
        assert_refused 'fw.hex:3: the address has moved by 1' back word48 fw.hex $options
        assert_contains "$stderr" 'as Quartus writes it: give --width 32'
    done
    assert_back ABCDEFGH word48 fw.hex --width 32
    assert_contains "$stderr" 'little-endian numbers of 32 bits, which its addresses count'
    assert_back DCBAHGFE word80 fw.hex --from ihex --width 32 --byte-order big
    assert_refused 'the record has 4 bytes, and --width asks for whole words of 8' \
        back word48 fw.hex --width 64

    # Read as bytes, these records would overlap without a conflict.
    printf '%s\n' :0400000000000000FC :0400010000000041BA :00000001FF >zeros.hex
    assert_refused 'give --width 32' back word48 zeros.hex
    assert_back ....A word48 zeros.hex --width 32
    printf '%s\n' :0400000042414443F2 :0400020046454847E0 :00000001FF >pairs.hex
    assert_refused 'give --width 16' back word48 pairs.hex
    assert_back ABCDEFGH word48 pairs.hex --width 16
    printf '%s\n' :04FFFF0044434241F4 :020000021000EC :0400000048474645E2 :00000001FF >far.hex
    assert_back ABCDEFGH word48 far.hex --width 32 --base 0x3fffc
    printf '%s\n' :0400040044434241EE :00000001FF >one.hex
    assert_back ....DCBA word48 one.hex
    assert_contains "$stderr" 'taking the addresses of one.hex to count bytes'
    assert_refused 'have no --byte-order' back word48 one.hex --byte-order big
}

@test "an ELF file's segments go to their load addresses, in 32 and 64 bits" {
    printf '%s\n' '.text; .ascii "ABCDEFGH"' '.data; .ascii "data"' '.bss; .zero 64' >fw.s
    for pair in 32:0x80000000 64:0x100000000; do
        base=${pair#*:}
        BITS=${pair%:*} link "SECTIONS { .text $base : { *(.text) }
            .data 0x2000 : AT($base + 16) { *(.data) } .bss : { *(.bss) } }"
        assert_back ABCDEFGH........data word80 fw.elf --base "$base" --depth 3
        assert_equal "$stderr" ''
        assert_back ABCDEFGHxxxxxxxxdata word48 <(cat fw.elf) --base "$base" --fill 78787878
    done
}

@test "the headers that a linker adds to a segment are left out, as is .bss" {
    printf '%s\n' '.text; .ascii "ABCDEFGH"' '.bss; .zero 64' >fw.s
    link '' -Ttext=0x80000100
    assert_contains "$(readelf -lW fw.elf)" 'LOAD           0x000000 0x80000000'
    assert_back ABCDEFGH word48 fw.elf --base 0x80000100 --depth 2
    assert_contains "$stderr" 'fw.elf reserves 64 bytes'
}

@test "an ELF file without sections gives its whole segments" {
    sections 0x1000:ABCD 0x1008:EFGH
    # e_shoff, then e_shnum and e_shstrndx.
    for offset in 32 48; do
        dd if=/dev/zero of=fw.elf bs=1 seek="$offset" count=4 conv=notrunc status=none
    done
    assert_back ABCD....EFGH word48 fw.elf --base 0x1000
}

@test "an ELF file that does not fit, is cut or is big-endian gets its cause, and no output" {
    sections 0x80000000:ABCD 0x80000010:EFGHI
    refused() {
        assert_refused "$1" rmstuck image --preset word48 --out ram.mem "${@:2}" && [[ ! -e ram.mem ]]
    }
    refused '4 bytes at 0x80000000, outside the RAM' fw.elf
    refused '4 bytes at 0x80000000, outside the RAM' fw.elf --base 0x80000004
    refused '5 bytes at 0x80000010, outside the RAM, which has 20 bytes from 0x80000000' \
        fw.elf --base 0x80000000 --depth 5
    for size in 4 40 60 4098 -1; do
        head -c "$size" fw.elf >cut.elf
        refused 'cut.elf: the file is cut short' cut.elf --base 0x80000000
    done
    refused 'link it first' fw.o
    refused 'not an ELF file' letters --from elf
    riscv64-unknown-elf-as -mbig-endian fw.s -o big.o
    riscv64-unknown-elf-ld -m elf64briscv -e 0 -T fw.ld big.o -o big.elf
    refused 'this ELF file is big-endian' big.elf --base 0x80000000
}

@test "codes for two flips and with linear masks store an image over stuck cells, and give it back" {
    sections "0x100:$(cat letters letters letters)"
    for code in word96:96:5:2 word160:160:5:2 line544:544:5:2 dense576:576:7:1; do
        IFS=: read -r preset cells stuck flips <<<"$code"
        for ((i = 0; i < stuck; i++)); do
            echo "$((cells + 4 * (3 * i + 2))),1"
        done >map.csv
        rmstuck image --preset "$preset" --guard --base 0x100 --fault-map map.csv fw.elf >ram.mem
        # Word 1 agrees with its stuck cells, each the lowest bit of a digit. Then its last digit flips.
        word=$(sed -n 2p ram.mem)
        for ((i = 0; i < stuck; i++)); do
            ((16#${word: -3 - 3 * i:1} & 1))
        done
        sed -i "2s/.\$/$(printf %x $((16#${word: -1} ^ (2 * flips - 1))))/" ram.mem
        run --separate-stderr rmstuck image --preset "$preset" --guard --reverse --out back.bin ram.mem
        assert_status 0
        assert_contains "$stderr" "corrected $flips flip"
        assert_equal "$(tr -d '\0' <back.bin)" "$(cat letters letters letters)"
    done
}
