#!/usr/bin/env bats
# The short proofs of NAME_axi's handshakes. Each also has to find its mutants.

load common

@test "each burst is answered in its turn" {
    assert_proved '^axi16: (writes|reads at latency 0)' 2
}

@test "a stalled response stays" {
    assert_proved '^axi16: holds' 1
}
