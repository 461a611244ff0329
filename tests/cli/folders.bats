#!/usr/bin/env bats
# What a generated folder may replace. tests/unit/test_output.c has the rarer cases.

load ../common

@test "generating again gives the same bytes as a fresh folder, with no stale file" {
    rmstuck gen --preset word80 --no-vectors --name old --out first
    rmstuck gen --preset paper8 --name ecc --out first/
    rmstuck gen --preset paper8 --name ecc --out "deep/er/with space"
    diff -r first "deep/er/with space"
    assert_equal "$(rmstuck info --code first/ecc.json)" "$(rmstuck info --preset paper8)"
}

@test "a file of the user's is never overwritten" {
    mkdir core
    echo mine >core/ecc.json
    assert_refused "will not overwrite core/ecc.json" rmstuck gen --preset paper8 --name ecc --out core
    assert_equal "$(ls -A core) $(cat core/ecc.json)" "ecc.json mine"
    assert_refused "a file has that name" rmstuck gen --preset paper8 --name ecc --out core/ecc.json
}

@test "an edited file stops the run and nothing changes" {
    rmstuck gen --preset paper8 --name ecc --out core
    echo '// mine' >>core/ecc_encoder.v
    cp -r core before
    assert_refused "core/ecc_encoder.v, which has been edited" \
        rmstuck gen --preset word80 --no-vectors --name ecc --out core
    diff -r before core
}

@test "a failed write leaves no folder, or the earlier one" {
    limited=(bash -c 'ulimit -f 2 && rmstuck gen --preset word80 --no-vectors --name ecc --out new/core')
    assert_refused "File too large" "${limited[@]}"
    assert_equal "$(ls -A)" ""
    rmstuck gen --preset paper8 --name ecc --out new/core
    cp -r new before
    assert_refused "File too large" "${limited[@]}"
    diff -r before new
}
