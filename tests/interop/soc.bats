#!/usr/bin/env bats
# `make demo-soc`: what it shows, and that its checks can fail.
# shellcheck disable=SC2154 # bats sets stderr

load common

setup_file() {
    export DEMO=$BATS_FILE_TMPDIR
    make -C "$ROOT" demo-soc SEEDS=2 >"$DEMO/output"
    cp -r "$ROOT/build/soc/runs" "$DEMO"
}

# The demo's own functions, in a shell with their settings.
soc() {
    bash -c '. "$ROOT/mk/core.bash" && . "$ROOT/soc/run.bash" && "$@"' soc "$@"
}

# wear_row STUCK: the results of word48 and of SECDED, with | between them.
wear_row() {
    sed -En "s/^  $1 of 48 cells +//p" "$DEMO/output" | sed -E 's/  +/|/'
}

@test "word48 runs the program right under the faults that break it on SECDED" {
    assert_equal "$(wear_row 0)" '2 right|2 right'
    for stuck in 1 4; do
        row=$(wear_row $stuck)
        [[ $row == '2 right|'[12]* && ${row#*|} != *right* ]] || fail "$stuck stuck: $row"
        cmp "$DEMO"/runs/{word48,secded}-stuck$stuck-seed2/faults.txt
    done
    run ! cmp -s "$DEMO"/runs/word48-stuck1-seed{1,2}/faults.txt
}

@test "straight on NAME_nvm, Dhrystone takes at most 1.4 times the plain RAM's clocks" {
    plain=$(cd "$DEMO/runs/plain" && soc printed User_Time)
    nvm=$(cd "$DEMO/runs/nvm" && soc printed User_Time)
    ((nvm > plain && 10 * nvm <= 14 * plain)) || fail "$nvm clocks, and $plain on the plain RAM"
}

@test "NAME_nvm runs the program on four stuck cells a word" {
    grep '^0 ' "$DEMO/runs/word48-stuck4-seed1/faults.txt" >faults.txt
    soc run_program nvm16 6144 0
    assert_equal "$(soc verdict)" right
}

@test "SECDED survives one stuck cell in each word until further faults come" {
    grep '^0 ' "$DEMO/runs/secded-stuck1-seed1/faults.txt" >faults.txt
    assert_equal "$(wc -l <faults.txt)" 6144
    soc run_program secded 6144 16
    assert_equal "$(soc verdict)" right
    (($(soc printed 'corrected reads') > 6144))
}

@test "an image made without the test log does not run on four stuck cells a word" {
    : >faults.txt
    soc make_image word48 6144
    cp "$DEMO/runs/word48-stuck4-seed1/faults.txt" .
    "$ROOT/build/soc/word48/sim" >console.txt
    [[ $(soc verdict) =~ ^(trap|hang)$ ]]
}

@test "a change to any one result, or its loss, makes the verdict wrong" {
    good=$DEMO/runs/plain/console.txt
    mapfile -t lines < <(awk '/should be:/ { print NR - 1 } /^(sum|cksum) of/ { print NR }' "$good")
    assert_equal "${#lines[@]}" 24
    for line in "${lines[@]}"; do
        for edit in 's/$/1/' d; do
            sed "$line$edit" "$good" >console.txt
            assert_equal "$line$edit: $(soc verdict)" "$line$edit: wrong"
        done
    done
    cp "$good" .
    assert_equal "$(soc verdict)" right
}

@test "an interrupt that names a healthy word is noticed" {
    cp "$DEMO"/runs/word48-stuck1-seed1/{console,faults}.txt .
    soc faults_were_reported
    awk -v word="$(soc printed 'last corrected word')" '$2 != word' faults.txt >others.txt
    mv others.txt faults.txt
    run ! soc faults_were_reported
}

@test "faults that outrun the scrubber fail the demo" {
    run --separate-stderr make -C "$ROOT" demo-soc SEEDS=1 FAULT_EVERY=20
    assert_status 2
    grep -E '^demo-soc: (wrong|trap|hang): .*/word48-stuck0-seed1$' <<<"$stderr"
}

@test "bad settings are refused" {
    SEEDS=0 assert_refused 'SEEDS is a count' "$ROOT/soc/demo.sh" 6144 1
    FAULT_EVERY=often assert_refused 'FAULT_EVERY is from' "$ROOT/soc/demo.sh" 6144 1
}
