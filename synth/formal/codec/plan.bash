# What is proved for which code. docs/formal.md says how the pieces compose.

in_one_piece() {
    prove "round trip" round_trip sat whole \
        WRONG_WORD WRONG_UNMASKED WRONG_DATA WRONG_STATUS WRONG_COUNT NEVER_FLAGS
}

along_linearity() {
    prove "encoder step" encoder_step sat each_bit WRONG_WORD
    prove "idle slots" idle_slots sat whole WRONG_WORD
    prove "write of zero" zero_write exhaust whole WRONG_WORD WRONG_UNMASKED
    prove "zero is a mask" zero_is_mask sat whole WRONG_WORD
    prove "read of a mask" mask_read exhaust whole WRONG_DATA WRONG_STATUS WRONG_COUNT NEVER_FLAGS
    prove "decoder step" decoder_step sat each_bit WRONG_DATA
}

handshake() {
    prove "$1 handshake" "$1_stream" pdr claim0 DROPS REPEATS
}

holds() {
    prove "$1 holds" "$1_stream" pdr claim1 GLITCHES
}

progress() {
    prove "$1 progress" "$1_stream" pdr claim2 HANGS
}

in_order() {
    prove "$1 order" "$1_stream" pdr claim3 WRONG_PAYLOAD
}

both_streams() {
    local module
    for module in encoder decoder; do
        handshake $module
        holds $module
        progress $module
    done
}

for_code paper8 "--preset paper8" "--stages 2"
in_one_piece
both_streams
in_order encoder
in_order decoder

for_code recursive16 "--m 4 --stuck 3 --correct 1" "--stages 6"
along_linearity
both_streams

for_code compact16 "--m 4 --stuck 3 --correct 1 --family compact" "--stages 6"
along_linearity
both_streams

for_code triple32 "--m 5 --stuck 3 --correct 3 --family compact" "--stages 6"
along_linearity
both_streams

for_code word80 "--preset word80" "--stages 2"
along_linearity
for module in encoder decoder; do
    handshake $module
    progress $module
done

for_code "four lanes" "--m 4 --stuck 3 --correct 1 --family compact" "--stages 2 --lanes 4"
handshake encoder
holds encoder

for_code "look-ahead" "--m 3 --stuck 3 --family compact" "--stages 1 --lanes 2"
handshake encoder
holds encoder
progress encoder

for_code sequential32 "--m 5 --stuck 1 --correct 7" "--stages 2"
handshake decoder
holds decoder
progress decoder

# ---- The BCH code, at full length and shortened

mutant BCH_TAKES_NO_ROOT core_locate.v 'two ? !no_solution :' "two ? 1'b1 :"
mutant BCH_CORRECTS_PAST_END core_locate.v ' && in_word;' ';'
mutant BCH_TAKES_THREE_FOR_ONE core_locate.v ': c == ZERO;' ': !no_solution;'

for_code bch16 "--m 4 --stuck 1 --outer bch" "--stages 6"
in_one_piece
handshake decoder
holds decoder
progress decoder

for_code bch13 "--m 4 --length 13 --stuck 0 --outer bch" "--stages 2"
in_one_piece
prove "bounded distance" bounded_distance sat whole \
    BCH_TAKES_NO_ROOT BCH_CORRECTS_PAST_END BCH_TAKES_THREE_FOR_ONE WRONG_COUNT

for_code bch32 "--m 5 --stuck 3 --outer bch --family compact" "--stages 2"
along_linearity

# ---- Linear masks. With s slots a word waits 1 + 3s + s(s - 1)/2 clocks at most.

mutant LINEAR_SKIPS_CELLS core_choose.v 'pending_q & ~next' "{SLOTS{1'b0}}"
mutant LINEAR_KEEPS_OLD_KEY core_choose.v 'solution & {LABEL{needs_mask}}' 'solution'
mutant LINEAR_DROPS_SHARE core_expand.v '(first ^ second) ^ third' 'first ^ second'

for_code linear8 "--m 3 --stuck 3 --family linear" "--stages 1"
with WAIT=13
prove "round trip" solved_trip bmc16 whole LINEAR_SKIPS_CELLS LINEAR_KEEPS_OLD_KEY
handshake encoder
holds encoder
progress encoder

for_code linear16 "--m 4 --stuck 3 --correct 1 --family linear" "--stages 2"
prove "read of a mask" mask_read exhaust whole LINEAR_DROPS_SHARE WRONG_DATA NEVER_FLAGS

# ---- The assertions in the RTL

mutant STAGE_OVERWRITES piped_pipeline.v 'offered & ready[cut]' 'offered'
mutant QUICK_FLIPS_EARLY piped_quick_core.v 'placed && !too_far' '!too_far'

# assertions NAME OPTIONS PIPELINE_OPTIONS ENCODER_ENGINE QUICK_ENGINE QUICK_MUTANT...
assertions() {
    for_code "$1 encoder" "$2" "$3"
    prove_assertions codec_rules "$4" STAGE_OVERWRITES
    for_code "$1 decoder" "$2" "$3"
    with MODULE=1
    prove_assertions codec_rules pdr STAGE_OVERWRITES
    for_code "$1 quick decoder" "$2" "$3"
    with MODULE=2
    prove_assertions codec_rules "${@:5}"
}

assertions paper8 "--preset paper8" "--stages 2" pdr pdr
assertions linear4 "--m 2 --stuck 3 --family linear" "--stages 2" bmc18 pdr
assertions bch16 "--m 4 --stuck 1 --outer bch" "--stages 1" pdr bmc8 QUICK_FLIPS_EARLY
