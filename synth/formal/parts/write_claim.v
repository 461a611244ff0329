// The claim about a write. The word agrees with the first s cells that the list names, each as its first
// slot gives it, and `unmasked` counts the distinct entries that the word disagrees with. So it is 0
// for up to s cells, unless the list contradicts itself.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module write_claim (
    input  wire [`LIST_BITS-1:0]          list_i,
    input  wire [`core_LENGTH-1:0]        word_i,
    input  wire [`core_UNMASKED_BITS-1:0] unmasked_i,
    output reg                            holds_o
);
  localparam integer M = `core_M;
  localparam integer SLOTS = `core_SLOTS;
  localparam integer STUCK = `core_STUCK;
  localparam integer COUNT = `core_UNMASKED_BITS;

  wire [SLOTS*M-1:0] cells = list_i[SLOTS+:SLOTS*M];
  wire [SLOTS-1:0] values = list_i[`LIST_BITS-1-:SLOTS];
  wire [SLOTS-1:0] listed, held;
  cells_of u_cells (.list_i(list_i), .word_i(word_i), .listed_o(listed), .held_o(held));

  // No `if` is nested: Yosys would leave undefined bits, and each doubles the work of `exhaust`.
  reg same, new_cell, new_entry, promised;
  reg [COUNT-1:0] named, wrong;
  integer j, k;
  always @* begin
    {holds_o, named, wrong} = {1'b1, {2 * COUNT{1'b0}}};
    for (j = 0; j < SLOTS; j = j + 1) begin
      {new_cell, new_entry} = {2{listed[j]}};
      for (k = 0; k < j; k = k + 1) begin
        same = listed[k] && cells[k*M+:M] == cells[j*M+:M];
        new_cell = new_cell && !same;
        new_entry = new_entry && !(same && values[k] == values[j]);
      end
      promised = new_cell && named != STUCK[COUNT-1:0];
      if (promised) named = named + 1'b1;
      if (promised && held[j] != values[j]) holds_o = 1'b0;
      if (new_entry && held[j] != values[j]) wrong = wrong + 1'b1;
    end
    if (unmasked_i != wrong) holds_o = 1'b0;
  end
endmodule

`default_nettype wire
