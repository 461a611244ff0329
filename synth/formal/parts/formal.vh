// Shared by the harnesses. Each has the inputs that a proof ranges over, mutant_i, and one output,
// fail_o. A proof shows that fail_o is never 1 with mutant_i = 0, and that each mutant makes it 1.

`ifndef formal_vh
`define formal_vh

// A list of stuck cells is {values, cells, enables}.
`define LIST_BITS (`core_SLOTS * (`core_M + 2))
// A reading is the decoder's {data, status, count}.
`define READING_BITS (`core_DATA_BITS + 2 + `core_FLIPS_BITS)

// prove.sh reads the mutants from here.
`define WRONG_WORD      4'd1
`define WRONG_UNMASKED  4'd2
`define WRONG_DATA      4'd3
`define WRONG_STATUS    4'd4
`define WRONG_COUNT     4'd5
`define NEVER_FLAGS     4'd6
`define DROPS           4'd7
`define REPEATS         4'd8
`define HANGS           4'd9
`define GLITCHES        4'd10
`define WRONG_PAYLOAD   4'd11

`endif
