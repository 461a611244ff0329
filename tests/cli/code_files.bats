#!/usr/bin/env bats
# info, and the code files that it writes.
# shellcheck disable=SC2154 # bats sets stderr

load ../common

# refused_after SED CAUSE: paper8's code file, so edited, is refused.
refused_after() {
    rmstuck info --preset paper8 --json | sed "$1" >code.json
    assert_refused "$2" rmstuck info --code code.json
}

@test "info gives the paper's figures" {
    assert_equal "$(rmstuck info --preset paper64 --json |
        jq -c '[.format, .family, .m, .order, .stuck, .correct, .detect, .length, .data_bits,
                .masks, (.label, .parity | length), (.label + .parity + .data | sort) == [range(64)]]')" \
        '[1,"recursive",6,3,3,3,4,64,33,136,9,22,true]'
    # Theorem 4: 2 (1 + 6 + 15). Theorem 1: 2^3 6^2.
    assert_contains "$(rmstuck info --preset paper64)" "M(3,6) has 44 to 288 masks"
}

@test "info states latency and throughput" {
    assert_contains "$(rmstuck info --preset word80 --stages 0)" \
        "decoder      latency 0 clocks (combinational), throughput one word in 1 clock"
    assert_equal "$(rmstuck info --preset word80 --stages 3 --json |
        jq -c '.hardware.decoder | [.latency_max, .interval_max]')" "[3,1]"
}

@test "--lanes takes the word all" {
    assert_equal "$(rmstuck info --preset word80 --lanes all --json | jq .hardware.lanes)" 128
}

@test "hardware options that a code file records, and the user leaves out, get a note" {
    rmstuck info --preset paper64 --stages 1 --slots 5 --rom full --json >code.json
    run --separate-stderr rmstuck info --code code.json --slots 4 --json
    assert_equal "$(jq -c '.hardware | [.stages, .slots, .rom]' <<<"$output")" '[2,4,"tree"]'
    assert_contains "$stderr" "code.json records --stages 1"
    assert_contains "$stderr" "code.json records --rom full"
    [[ $stderr != *--slots* && $stderr != *--lanes* ]]
    assert_equal "$(rmstuck info --code code.json --stages 0 --slots 5 --rom tree 2>&1 >/dev/null)" ""
}

@test "a code file and the printed options both select the same code again" {
    for code in "--preset paper512" "--preset line576" "--m 1 --stuck 0" \
        "--m 3 --stuck 2 --order 2 --label 1,2,4" "--data-bits 39 --stuck 3 --correct 1" \
        "--data-bits 7 --stuck 4 --correct 1 --family compact" "--m 5 --stuck 2 --family compact" \
        "--m 12 --stuck 1 --order 1" "--preset word96" "--preset dense576" \
        "--data-bits 39 --stuck 0 --outer bch" "--data-bits 64 --stuck 4 --family linear --outer bch" \
        "--data-bits 128 --length 160 --correct 1 --family linear" "--m 4 --stuck 7 --family linear" \
        "--data-bits 8 --m 6 --family linear" "--m 4 --family linear --label 0,1,2 --data-bits 3"; do
        read -ra flags <<<"$code"
        rmstuck info "${flags[@]}" --json >code.json
        rmstuck info --code code.json --json | cmp - code.json
        read -ra flags <<<"$(rmstuck info "${flags[@]}" | sed -n 's/^code  *//p')"
        rmstuck info "${flags[@]}" --json | cmp - code.json
    done
}

@test "files of each format keep their stored words" {
    for code in "$BATS_TEST_DIRNAME"/format[12]/*.json; do
        list=${code%.json}.txt
        words=$(sed -n 's/.* # //p' "$list")
        assert_equal "$(rmstuck encode --code "$code" "$list")" "${words//$'\n'/$' 0\n'} 0"
        assert_equal "$(rmstuck decode --code "$code" <<<"$words")" \
            "$(sed '/^#/d; s/ .*/ ok 0/' "$list")"
    done
}

@test "the presets of format 2 are the codes of their files" {
    for preset in word96 word160 line544 dense576; do
        assert_equal "$(rmstuck info --preset $preset --json | jq -cS .)" \
            "$(jq -cS . "$BATS_TEST_DIRNAME/format2/$preset.json")"
    done
}

@test "a BCH code's file has no order that an earlier release could take for its code" {
    rmstuck info --preset word160 --json >good.json
    assert_equal "$(jq -c '[.format, .outer, has("order")]' good.json)" '[2,"bch",false]'
    assert_refused 'a BCH code has no "order"' rmstuck info --code <(jq '.order = 5' good.json)
    assert_refused '"outer" must be' rmstuck info --code <(jq '.outer = "rs"' good.json)
    assert_refused '"format" contradicts' rmstuck info --code <(jq '.format = 1' good.json)
}

@test "comments, other keys, another order and UTF-16 change nothing" {
    printf '%s\r\n' '# by hand' '{"note": "a # \" //", "label": [5, 3, 0], "data_bits": 4, // four' \
        '"length": 8, "stuck": 2, "order": 2, "m": 3, "family": "Recursive", "format": 1}' |
        iconv -t UTF-16BE >code.json
    assert_equal "$(rmstuck info --code code.json)" "$(rmstuck info --preset paper8)"
}

@test "each derived key is checked" {
    refused_after 's/"correct": 0/"correct": 1/' 'code.json:7: "correct" contradicts'
    refused_after 's/"detect": 1/"detect": 0/' 'code.json:8: "detect" contradicts'
    refused_after 's/"masks": 8/"masks": 9/' 'code.json:11: "masks" contradicts'
    refused_after 's/\[7\]/[6]/' 'code.json:13: "parity" contradicts the other keys, which give [7]'
    refused_after 's/\[1, 2,/[2, 1,/' 'code.json:14: "data" contradicts'
}

@test "each pinning key is required" {
    for key in format family m order stuck length data_bits label; do
        refused_after "/\"$key\"/d" "code.json: the key \"$key\" is missing"
    done
}

@test "a wrong code file gets its line and cause" {
    refused_after 's/"format": 1/"format": 3/' 'code.json:2: format 3 is newer'
    refused_after 's/"format": 1/"format": 2/' 'code.json:2: "format" contradicts'
    refused_after 's/"format": 1/"format": "1"/' 'code.json:2: "format" must be a whole number'
    refused_after 's/recursive/linear/' 'code.json:3: "family" must be'
    refused_after 's/"m": 3/"m": 4294967299/' 'code.json:4: "m" must be a whole number from 1'
    refused_after 's/"order": 2/"order": 0/' 'code.json:5: the order is 0'
    refused_after 's/"detect"/"stuck"/' 'code.json:8: this is not the JSON of a code: duplicate'
    refused_after 's/"length": 8/"length": 7/' 'code.json:9: the masks fail'
    refused_after 's/"data_bits": 4/"data_bits": 5/' 'code.json:10: 8 cells less 3'
    refused_after 's/0, 3, 5/0, 3, 8/' 'code.json:12: label cell 8 is out of range'
    refused_after 's/0, 3, 5/0, 3/' 'code.json:12: '
    refused_after 's/0, 3, 5/0, 3, -5/' 'code.json:12: "label" must be a list'
    refused_after '/}/d' 'code.json:14: this is not the JSON of a code'
}

@test "an endless code file is refused at the limit" {
    assert_refused "limit is 1048576 bytes" rmstuck info --code <(yes)
}
