#!/usr/bin/env bats
# The short proofs of the AXI tops' handshakes. Each also has to find its mutants.

load common

@test "each burst is answered in its turn, and a stalled response stays" {
    assert_proved '^axi16: (B |R .* 2 open)' 4
}

@test "the register port answers each request once" {
    assert_proved '^axi16: registers' 1
}
