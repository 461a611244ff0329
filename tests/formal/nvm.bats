#!/usr/bin/env bats
# The short proofs of the controller for cells that wear out.

load common

@test "whatever the RAM returns, a byte write leaves an uncorrectable word alone" {
    assert_proved '^nvm plain4: refuses' 1
}

@test "a failed SECDED word reads as uncorrectable" {
    assert_proved '^nvm secded8: spoils' 1
}
