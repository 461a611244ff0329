#!/usr/bin/env bats
# rmstuck vectors: the files, their layout and the coverage that it reports.

load ../common

# column FILE N: field N of each row of a CSV file
column() {
    tail -n +2 "$1" | cut -d , -f "$2"
}

# covered CLASS: as "COVERED/POSSIBLE", from v/manifest.json
covered() {
    jq -r --arg class "$1" '.coverage[] | select(.class == $class) | "\(.covered)/\(.possible)"' \
        v/manifest.json
}

@test "the directed cases alone cover every class" {
    while read -r -a code; do
        rmstuck vectors "${code[@]}" --count 0 --cycles 1 --out v >/dev/null
        gaps=$(jq -c '.coverage[] | select(.covered != .possible or (.exact | not))' v/manifest.json)
        assert_equal "${code[*]} $gaps" "${code[*]} "
    done <<'END'
--preset paper8
--preset paper64 --slots 5
--preset word80
--preset word80 --slots 16
--m 6 --stuck 2 --correct 3 --length 48
--m 5 --stuck 3 --length 19
--m 6 --stuck 0 --correct 7 --length 57
--m 1 --stuck 0 --length 1 --slots 3
--preset word96 --slots 9
--preset dense576
--m 4 --length 12 --stuck 0 --outer bch
--m 6 --length 33 --stuck 0 --outer bch
END
}

@test "the directed cases reach each count of conflicts that the slots allow" {
    rmstuck vectors --preset word80 --count 0 --cycles 1 --out v >/dev/null
    assert_equal "$(column v/encoder.csv 7 | sort -u | xargs)" "0x0 0x1 0x2"
}

@test "a class that cannot occur is shown so, and one that can is counted" {
    run rmstuck vectors --preset paper8 --out v
    assert_contains "$output" "cannot occur: every label names a mask"
    assert_equal "$(covered unnamed_labels) $(covered excess_counts)" "0/0 0/0"
    rmstuck vectors --m 6 --stuck 2 --correct 3 --length 48 --slots 4 --out v
    assert_equal "$(covered unnamed_labels) $(covered corrections_past_length)" "1/1 1/1"
    assert_equal "$(covered excess_counts) $(covered single_flips)" "2/2 48/48"
}

@test "a linear code is covered by its basis, and the BCH code by each pair's XOR" {
    rmstuck vectors --preset word96 --slots 8 --count 0 --cycles 1 --out v >/dev/null
    assert_equal "$(covered picked_masks) $(covered accepted_labels)" "18/18 18/18"
    assert_equal "$(covered stuck_bytes) $(covered flip_distances)" "2/2 127/127"
    rmstuck vectors --preset paper8 --count 0 --cycles 1 --out v >/dev/null
    assert_equal "$(covered stuck_bytes)$(covered flip_distances)" ""
}

@test "the masks that the encoder can pick are those that brute force finds" {
    # With zero data the word is the mask.
    for code in "--m 4 --stuck 3" "--m 4 --stuck 3 --length 11" "--m 4 --stuck 3 --family compact"; do
        read -r -a options <<<"$code"
        rmstuck vectors "${options[@]}" --count 0 --out v >/dev/null
        picked=$(awk -v n="$(jq .code.length v/manifest.json)" 'BEGIN {
            for (a = 0; a < 2 * n; a++) for (b = a; b < 2 * n; b++) for (c = b; c < 2 * n; c++)
                if ((a == b || int(a / 2) != int(b / 2)) && (b == c || int(b / 2) != int(c / 2)))
                    printf "0 %d:%d %d:%d %d:%d\n", a / 2, a % 2, b / 2, b % 2, c / 2, c % 2
        }' | rmstuck encode "${options[@]}" | sort -u | wc -l)
        assert_equal "$(covered picked_masks)" "$picked/$picked"
    done
}

@test "the decoder's vectors say what the decode command does" {
    rmstuck vectors --preset word80 --out v
    column v/decoder.csv 2 | { rmstuck decode --preset word80 || [[ $? -eq 1 ]]; } |
        sed -E 's/^/0x/; s/ ok /,0x0,0x/; s/ corrected /,0x1,0x/; s/ uncorrectable /,0x2,0x/' >decoded
    column v/decoder.csv 3-5 | cmp - decoded
}

@test "each CSV file is its hex file's twin, and the manifest counts both" {
    rmstuck vectors --preset paper64 --count 25 --cycles 33 --out v
    for stem in encoder decoder {encoder,decoder,quick,mem,mem_alt}_trace; do
        column "v/$stem.csv" 2- | sed 's/0x//g; s/,/_/g' | cmp - <(grep -v '^//' "v/$stem.hex")
        assert_equal "$(column "v/$stem.csv" 1 | wc -l)" "$(jq ".$stem.rows" v/manifest.json)"
    done
    assert_equal "$(jq -c '[.encoder.rows - .encoder.directed, .decoder_trace.rows]' v/manifest.json)" \
        "[25,33]"
    assert_equal "$(column v/decoder.csv 1 | uniq -c | tail -1 | xargs)" "25 random"
}

@test "each trace of the memory has every status of reads and of writes" {
    rmstuck vectors --preset word80 --count 0 --out v >/dev/null
    for stem in mem_trace mem_alt_trace; do
        # rsp_valid_o, rsp_write_o, rsp_status_o
        assert_equal "$(column v/$stem.csv 16,17,19 | grep ^0x1 | sort -u | wc -l)" 8
    done
    assert_equal "$(jq -c '[.mem_trace, .mem_alt_trace | .parameters[]]' v/manifest.json)" \
        "[1000,0,0,1000,1,1]"
}

@test "readmemh and the manifest's layout give each field" {
    rmstuck vectors --preset paper64 --count 5 --out v
    jq -r '.encoder | "module t; reg [\(.row_bits - 1):0] row[0:\(.rows - 1)]; integer i; initial begin
        $readmemh(\"v/encoder.hex\", row); for (i = 0; i < \(.rows); i = i + 1)
        $display(\"\(.fields | map("0x%h") | join(","))\",
            \(.fields | map("row[i][\(.lsb)+:\(.bits)]") | join(","))); end endmodule"' \
        v/manifest.json >t.v
    iverilog t.v
    vvp a.out | cmp - <(column v/encoder.csv 2-)
}

@test "a seed fixes the bytes, and a larger count only adds rows" {
    rmstuck vectors --preset word80 --seed 7 --count 50 --out a
    read -r -a again < <(jq -r .command a/manifest.json)
    "${again[@]}" --out b
    diff -r a b
    rmstuck vectors --preset word80 --seed 7 --count 60 --out b
    cmp -n "$(wc -c <a/decoder.csv)" a/decoder.csv b/decoder.csv
    rmstuck vectors --preset word80 --seed 8 --count 50 --out b
    run ! cmp -s a/decoder.csv b/decoder.csv
}

# Not a judge of the values, which the testbench is: it notices a platform that draws otherwise.
@test "the bytes are the same on every platform" {
    rmstuck vectors --preset word80 --out a
    rmstuck vectors --preset paper64 --out b
    assert_equal "$(cat {a,b}/{en,de}coder{,_trace}.csv | cksum)" "59172784 582942"
}

@test "memory does not grow with the count" {
    for count in 1000 300000; do
        command time -f %M -o "peak$count" rmstuck vectors --preset paper8 --count $count \
            --cycles $count --out v >/dev/null
    done
    (($(cat peak300000) < $(cat peak1000) + 1024))
}

@test "bad options and a full disk leave no folder" {
    assert_refused "--count" rmstuck vectors --preset paper8 --count -1 --out v
    assert_refused "slots" rmstuck vectors --preset word80 --slots 2 --out v
    assert_refused "File too large" bash -c \
        "trap '' XFSZ; ulimit -f 64; rmstuck vectors --preset paper8 --count 1000000000 --out v"
    assert_equal "$(ls -A)" ""
}
