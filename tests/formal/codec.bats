#!/usr/bin/env bats
# The short proofs of the encoder and the decoder. Each also has to find its mutants.

load common

@test "paper8 masks, corrects and flags" {
    assert_proved '^paper8: round trip' 1
}

@test "paper8 neither drops nor repeats a word" {
    assert_proved '^paper8: (en|de)coder (handshake|holds|progress)' 6
}

@test "a compact code masks, corrects and flags" {
    assert_proved '^compact16: .*(step|slots|zero|mask)' 6
}

@test "a solver that gives no verdict fails the proof" {
    mkdir bin
    printf '#!/bin/sh\n' >bin/yosys-abc
    chmod +x bin/yosys-abc
    PATH=$PWD/bin:$PATH run in_make formal ONLY='^paper8: decoder holds'
    assert_status 2
    assert_contains "$output" "not ok paper8: decoder holds"
}

@test "a shortened BCH code corrects two flips, flags three, and never corrects further" {
    assert_proved '^bch13: ' 2
}

@test "a linear code's solver masks any three cells in time" {
    assert_proved '^linear8: round trip' 1
}

@test "paper8 keeps the assertions in its RTL" {
    assert_proved '^paper8 .*: assertions' 3
}
