#!/usr/bin/env bats
# The short proofs of the quick decoder. Each also has to find its mutants.

load common

@test "a compact code's quick decoder gives the decoder's results, and keeps the handshake" {
    assert_proved '^compact16: quick' 3
}

@test "so does a recursive code's, with three flips" {
    assert_proved '^triple16: quick results' 1
}
