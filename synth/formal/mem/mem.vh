// The claims about NAME_mem: values of claim_i. mem_claims.v states each.

`ifndef mem_vh
`define mem_vh

`include "core_tables.vh"

`define MEM_ANSWERS  0
`define MEM_HOLDS    1
`define MEM_KEEPS    2
`define MEM_WRITES   3
`define MEM_CLOCKS   4
`define MEM_READS    5
`define MEM_STORES   6
`define MEM_THREE    7
`define MEM_FEWEST   8
`define MEM_RECOVERS 9
`define MEM_LISTED   10
`define MEM_SPOILS   11
`define MEM_GUARDS   12
`define MEM_HEALTHY  13
`define MEM_PACE     14
`define MEM_CLAIMS   15

// Several at once.
`define MEM_ALL      16
`define MEM_ORDER    17  // answers, holds and keeps

// Only a core of the linear family has this table.
`ifdef core_TERMS_OF_KEY
`define MEM_SOLVES 1'b1
`else
`define MEM_SOLVES 1'b0
`endif

// Cells are counted as far as s + t + 1.
`define MOST_CELLS (`core_STUCK + `core_CORRECT + 1)

`endif
