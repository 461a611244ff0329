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
