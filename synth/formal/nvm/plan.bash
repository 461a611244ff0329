# What is proved of NAME_nvm for which code. The controller is that of `piped`, and the
# combinational `core` says what is right.

mutant TAKES_DURING_WRITE piped_nvm.v ' && !writing;
  wire takes' ';
  wire takes'
mutant READS_OUTSIDE piped_nvm.v '(takes && !outside)' takes
mutant DROPS_STALLED_READ piped_nvm.v 'ram_reads && !ram_gnt_i' "1'b0"
mutant KEEPS_GUARD piped_nvm_read.v 'next_word ^ guard' next_word
mutant LOSES_WORD piped_nvm_read.v 'held_q ? word_o :' "1'b0 ? word_o :"
mutant TRUSTS_WRITE piped_nvm_steps.v ' && !differs_i' ''
mutant MERGES_GARBAGE piped_nvm_steps.v ' || (uncorrectable && !whole_i)' ''
mutant NEVER_MERGES piped_nvm_write.v 'merges && ' "1'b0 && "
mutant SEARCHES_FOR_EVER piped_nvm_search.v ' || counted_last_q;' ';'
mutant FORGETS_CELLS piped_nvm_write.v ' | wrong | ' ' | '
mutant KEEPS_FIRST_MASK piped_nvm_search.v ' || cost < best_cost_q' ''
mutant IGNORES_CHANGES piped_nvm_search.v '{wrong_q, changes}' "{wrong_q, {CHANGE_BITS{1'b0}}}"
mutant NEVER_SPOILS piped_nvm_steps.v 'HAS_PARITY && !uncorrectable' "1'b0"
mutant SPOILS_UNCHECKED piped_nvm_steps.v 'uncorrectable ? RESPOND : WRITE' RESPOND
mutant GIVES_UP_EARLY piped_nvm_steps.v 'wary_o && !last_attempt' "1'b0"
mutant CONFIRMS_AT_ONCE piped_nvm_write.v '(suspect_q & wrong)' wrong
mutant SOLVES_FOR_OTHERS piped_nvm_masks.v '(ideal_i)' '(~ideal_i)'

# nvm_always CLAIM MUTANT...
nvm_always() {
    prove "$1, always" nvm_always pdr-t "NVM_${1^^}" "${@:2}" cover
}

# nvm_once CLAIM STUCK_CELLS MUTANT...
nvm_once() {
    prove "$1, once" nvm_once "wear$2" "NVM_${1^^}" "${@:3}" cover
}

for_code "nvm plain4" "--m 2 --stuck 0 --correct 1" "--stages 0"
with MAX_WRITES=2 GUARD=1
nvm_always stores TRUSTS_WRITE NEVER_MERGES
nvm_always refuses MERGES_GARBAGE
nvm_always acts SEARCHES_FOR_EVER
with MAX_WRITES=2 GUARD=1 MAX_READS=2
nvm_always reads KEEPS_GUARD
prove_assertions nvm_always pdr-t DROPS_STALLED_READ

for_code "nvm recursive4" "--m 2 --stuck 2" "--stages 0"
with MAX_READS=2 MAX_WRITES=2 SEARCH=2
nvm_always order TAKES_DURING_WRITE READS_OUTSIDE
nvm_always reads LOSES_WORD

for_code "nvm linear4" "--family linear --m 2 --data-bits 1" "--stages 1"
nvm_once fewest 4 SOLVES_FOR_OTHERS

for_code "nvm recursive8" "--m 3 --stuck 2 --correct 1" "--stages 0"
with GUARD=1 OLD_BITS=3
nvm_once fewest 8 FORGETS_CELLS KEEPS_FIRST_MASK
nvm_once spoils 5 NEVER_SPOILS
with OLD_BITS=1 ODD_BITS=8 MISLISTS=1
nvm_once forgives 3 GIVES_UP_EARLY
with OLD_BITS=1 ODD_BITS=8 MISSES=1
nvm_once forgives 3 CONFIRMS_AT_ONCE

for_code "nvm paper8" "--preset paper8" "--stages 0"
with OLD_BITS=3
nvm_once gentle 3 IGNORES_CHANGES

for_code "nvm secded8" "--m 3 --stuck 0 --correct 1" "--stages 0"
with OLD_BITS=1
nvm_once spoils 5 NEVER_SPOILS SPOILS_UNCHECKED

for_code "nvm compact16" "--data-bits 1 --stuck 3 --correct 1 --family compact" "--stages 0"
with OLD_BITS=1 SEARCH=2
nvm_once fewest 4 FORGETS_CELLS

for_code "nvm bch16" "--outer bch --m 4 --stuck 1 --data-bits 2" "--stages 0"
with OLD_BITS=1 GUARD=1
nvm_once fewest 4 FORGETS_CELLS
