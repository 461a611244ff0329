# What is proved of NAME_mem for which code. The controller is that of `piped`, and the
# combinational `core` says what is right.

mutant OVERTAKES piped_mem.v 'held_q & ~reads_open & ~owed_q' 'held_q & ~owed_q'
mutant FORGETS_RESPONSE piped_mem.v 'answers_healthy & ~rsp_ready_i' "1'b0"
mutant WRITES_OUTSIDE piped_mem.v 'inside_q & write_q' write_q
mutant OVERFLOWS piped_mem_read.v '~booked_q[PLACES-1]' "1'b1"
mutant NEVER_GIVES_UP piped_mem_steps.v ' || last_write_made;' ';'
mutant SWEEPS_FOR_EVER piped_mem_steps.v ' || scored_last_i' ''
mutant TRUSTS_RAM piped_mem_steps.v 'at_once_q && !over_i[0]' at_once_q
mutant DISTRUSTS_RAM piped_mem_steps.v 'at_once_q && !over_i[0]' "1'b0"
mutant SWEEPS_LATE piped_mem_steps.v 'worth_a_search ?' 'worth_a_search && settled ?'
mutant TAKES_FIRST_FIT piped_mem_steps.v '|(fewest_q & ~over_i)' 'fewest_q[T] && !over_i[T]'
mutant CLEARS_TABLE piped_mem_refresh.v 'STUCK != 2' 'STUCK != 0'
mutant DROPS_KNOWN_ONES piped_mem_known.v 'values[0] ? named' "1'b0 ? named"
mutant SPOILS_ODD_COLUMNS piped_spoil.v '~odd_i' odd_i
mutant NO_GUARD piped_guard.v 'ENABLE != 0' 'ENABLE == 0'
mutant SOLVES_FOR_ZEROS piped_mem_search.v '(wrong_i)' '(wrong_i & ~stuck_i)'
mutant SKIPS_SUBSTITUTION piped_solver.v 'row_wanted ^ (^(row & solution_q))' row_wanted
mutant SOLVES_FOR_EVER piped_solver.v 'adding_q && reduces' adding_q
mutant TRUSTS_PARITY piped_spoil.v 'odd_q && s3_q != cube' odd_q
mutant BORROWS_EARLY piped_mem.v ' & ~turning_q' ''

mem_order() {
    prove "order, always" mem_always pdr-t MEM_ORDER "$@"
}

# mem_always CLAIM MUTANT
mem_always() {
    prove "$1, always" mem_always pdr-t "MEM_${1^^}" "$2" cover
}

# mem_once NAME CLAIM STUCK_CELLS CHECK...
mem_once() {
    prove "$1, once" mem_once "wear$3" "MEM_${2^^}" "${@:4}"
}

for_code "mem recursive4" "--m 2 --stuck 2" "--stages 2"
with READ_LATENCY=1 READ_BACKS=1 MAX_WRITES=3
mem_order OVERTAKES FORGETS_RESPONSE WRITES_OUTSIDE \
    cover:MEM_ANSWERS cover:MEM_HOLDS cover:MEM_KEEPS
mem_always writes NEVER_GIVES_UP
mem_always clocks SWEEPS_FOR_EVER
mem_always reads OVERFLOWS
mem_always stores TRUSTS_RAM
mem_always healthy DISTRUSTS_RAM
with READ_LATENCY=1 MAX_WRITES=3
prove_assertions mem_rules pdr-t OVERFLOWS OVERTAKES

for_code "mem compact4" "--data-bits 1 --stuck 3 --family compact" "--stages 0"
with READ_LATENCY=0 READ_BACKS=1 MAX_WRITES=4 QUICK_READS=1
mem_order OVERTAKES cover:MEM_ANSWERS
mem_always writes NEVER_GIVES_UP
mem_always clocks SWEEPS_FOR_EVER
mem_always reads OVERFLOWS
mem_always stores TRUSTS_RAM
with FLIPS=2
mem_once "flips" all 4 TRUSTS_RAM cover:MEM_RECOVERS
with LISTS=1 READ_BACKS=1 MAX_WRITES=5
mem_once "known cells" all 4 DROPS_KNOWN_ONES cover:MEM_LISTED
with READ_LATENCY=1 MAX_WRITES=4 QUICK_READS=1
prove_assertions mem_rules pdr-t BORROWS_EARLY

for_code "mem plain4" "--m 2 --stuck 0 --correct 1" "--stages 1"
with READ_LATENCY=2 QUICK_READS=1 GUARD=1
mem_order OVERTAKES cover:MEM_ANSWERS
mem_always reads OVERFLOWS
mem_always stores TRUSTS_RAM
mem_always guards NO_GUARD

for_code "mem recursive8" "--m 3 --stuck 2 --correct 1" "--stages 2"
with GUARD=1
mem_once "write" all 8 TRUSTS_RAM cover:MEM_STORES
mem_once "three" three 8 SWEEPS_LATE cover
mem_once "fewest" fewest 8 TAKES_FIRST_FIT cover
mem_once "spoils" spoils 8 SPOILS_ODD_COLUMNS cover
mem_once "pace" pace 8 SWEEPS_LATE cover
with FLIPS=1 QUICK_READS=1 READ_LATENCY=2
mem_once "flips" all 4 CLEARS_TABLE cover:MEM_RECOVERS
with LISTS=1 READ_LATENCY=0 READ_BACKS=1 MAX_WRITES=3 GUARD=1
mem_once "known cells" all 3 DROPS_KNOWN_ONES cover:MEM_LISTED

for_code "mem paper8" "--preset paper8" "--stages 2"
mem_once "write" all 8 SPOILS_ODD_COLUMNS cover:MEM_SPOILS
with FLIPS=1 READ_BACKS=1
mem_once "flips" all 2 CLEARS_TABLE cover:MEM_RECOVERS

for_code "mem single8" "--m 3 --stuck 1 --correct 1" "--stages 0"
with GUARD=1 READ_LATENCY=3
mem_once "write" all 8 TRUSTS_RAM cover:MEM_FEWEST

for_code "mem compact16" "--data-bits 1 --stuck 3 --correct 1 --family compact" "--stages 2"
with GUARD=1 QUICK_READS=1 MAX_WRITES=5
mem_once "write" all 7 TAKES_FIRST_FIT cover:MEM_FEWEST
with GUARD=1 QUICK_READS=1 READ=1
mem_once "read" all 0 NO_GUARD cover:MEM_GUARDS

for_code "mem recursive16" "--m 4 --data-bits 1 --stuck 3 --correct 1" "--stages 2"
with MAX_WRITES=4
mem_once "write" all 5 SWEEPS_LATE cover:MEM_FEWEST

for_code "mem triple16" "--m 4 --stuck 2 --correct 3" "--stages 2"
with GUARD=1 MAX_WRITES=3
mem_once "write" all 8 TAKES_FIRST_FIT SPOILS_ODD_COLUMNS cover:MEM_FEWEST cover:MEM_SPOILS

for_code "mem linear4" "--family linear --m 2 --data-bits 1" "--stages 1"
with READ_LATENCY=1 READ_BACKS=1 MAX_WRITES=4 QUICK_READS=1
mem_order OVERTAKES cover:MEM_ANSWERS
mem_always clocks SOLVES_FOR_EVER
with FLIPS=2
mem_once "flips" all 4 SOLVES_FOR_ZEROS cover:MEM_RECOVERS
with LISTS=1 READ_BACKS=1 MAX_WRITES=4
mem_once "known cells" all 4 DROPS_KNOWN_ONES cover:MEM_LISTED
with READ_LATENCY=1 MAX_WRITES=4 QUICK_READS=1
prove_assertions mem_rules pdr-t BORROWS_EARLY

for_code "mem linear8" "--family linear --m 3 --data-bits 1 --correct 1" "--stages 1"
with GUARD=1
mem_once "write" all 8 SKIPS_SUBSTITUTION SPOILS_ODD_COLUMNS cover:MEM_FEWEST cover:MEM_SPOILS

for_code "mem bch16" "--outer bch --m 4 --stuck 2 --data-bits 1" "--stages 1"
prove "spoiling" mem_spoils bmc19 whole TRUSTS_PARITY cover
with GUARD=1 QUICK_READS=1 MAX_WRITES=3
mem_once "write" all 6 TAKES_FIRST_FIT cover:MEM_FEWEST cover:MEM_SPOILS

for_code "mem linear bch16" "--family linear --outer bch --m 4 --data-bits 1" "--stages 1"
with GUARD=1 QUICK_READS=1 MAX_WRITES=4
mem_once "write" all 5 SOLVES_FOR_ZEROS cover:MEM_STORES
with GUARD=1 QUICK_READS=1 READ=1
mem_once "read" all 0 NO_GUARD cover:MEM_GUARDS
