# The quick decoder, for each family and each kind of locator.

mutant QUICK_KEEPS_LABEL core_quick_core.v '(key_as_read ^ key_flips)' 'key_as_read'
mutant QUICK_UNMASKS_LOST core_quick_core.v ' & {LABEL{near_d}}' ''
mutant QUICK_FLIPS_LOST core_quick_core.v 'placed && !too_far' 'placed'
mutant QUICK_IGNORES_NAMED core_quick_core.v 'clean) && named' 'clean)'
mutant QUICK_DROPS core_quick_core.v 'out_ready_i && !waits' 'out_ready_i'
mutant QUICK_ALWAYS_WAITS core_quick_core.v 'in_valid_i && fails_checks &&' 'in_valid_i &&'

# quick_code NAME OPTIONS WAIT CHECK...: the checks are those of the results.
quick_code() {
    local engine=ind$((2 * $3 + 3))
    for_code "$1" "$2 --stages 0"
    with WAIT="$3"
    prove "quick results" quick_stream "$engine" QUICK_RESULTS "${@:4}" cover:QUICK_FLAGS
    prove "quick handshake" quick_stream "$engine" QUICK_HANDSHAKE QUICK_DROPS
    prove "quick timing" quick_stream "$engine" QUICK_TIMING QUICK_ALWAYS_WAITS
}

# The smallest compact code whose masks have a quadratic part. It has no checks, so no word waits.
mutant QUICK_WRONG_SUMS core_unmask.v 'sums[s] ?' 'sums[0] ?'
for_code quadratic16 "--m 4 --stuck 4 --correct 0 --family compact --stages 0"
prove "quick results" quick_stream ind3 QUICK_RESULTS QUICK_WRONG_SUMS

quick_code paper8 "--preset paper8" 2 QUICK_UNMASKS_LOST
quick_code recursive16 "--m 4 --stuck 3 --correct 1" 2 \
    QUICK_KEEPS_LABEL QUICK_IGNORES_NAMED cover:QUICK_CORRECTS
quick_code compact16 "--m 4 --stuck 3 --correct 1 --family compact" 2 \
    QUICK_KEEPS_LABEL cover:QUICK_CORRECTS
quick_code triple16 "--m 4 --stuck 1 --correct 3" 3 QUICK_FLIPS_LOST cover:QUICK_CORRECTS
quick_code sequential16 "--m 4 --stuck 0 --correct 7" 4 QUICK_FLIPS_LOST cover:QUICK_CORRECTS
quick_code bch16 "--m 4 --stuck 1 --outer bch" 4 QUICK_KEEPS_LABEL QUICK_FLIPS_LOST \
    cover:QUICK_CORRECTS
quick_code linear16 "--m 4 --stuck 3 --correct 1 --family linear" 2 \
    QUICK_KEEPS_LABEL cover:QUICK_CORRECTS
