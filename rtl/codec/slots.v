// Cleans up the list of stuck cells. A slot is live if it is on, inside the word, the first to name
// its cell, and among the first MOST_CELLS of those. Every other slot becomes a copy of the first live
// one, which asks nothing new of the mask, so the logic that chooses a mask needs no enables. With no
// live slot they all say that a label cell is stuck at 0, which the zero mask satisfies.

`include "NAME_params.vh"
`default_nettype none

module NAME_slots (
    input  wire [`NAME_SLOTS-1:0]         enable_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire [`NAME_SLOTS*`NAME_M-1:0] cell_o,
    output wire [`NAME_SLOTS-1:0]         value_o,
    output wire [`NAME_SLOTS-1:0]         distinct_o,  // no earlier slot says the same
    output wire [`NAME_SLOTS-1:0]         conflict_o   // an earlier one says the opposite
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer LABEL_CELL = `NAME_FIRST_LABEL_CELL;

  // {cells, values, novel, first}. A function, because `always @*` misses inputs that never change.
  function [SLOTS*(M+3)-1:0] cleaned(input [SLOTS-1:0] enable, input [SLOTS*M-1:0] cells,
                                     input [SLOTS-1:0] values);
    reg [SLOTS-1:0] listed, first, novel, live, clean_values;
    reg [SLOTS*M-1:0] clean_cells;
    reg [SLOTS:0] taken;  // one-hot: the number of live slots so far
    reg [M:0] reference;
    reg repeats;
    integer j, k;
    begin
      taken = {{SLOTS{1'b0}}, 1'b1};
      for (j = 0; j < SLOTS; j = j + 1) begin
        listed[j] = enable[j] && {1'b0, cells[j*M+:M]} < LENGTH[M:0];
        first[j] = listed[j];
        novel[j] = listed[j];
        for (k = 0; k < j; k = k + 1) begin
          repeats = enable[k] && cells[k*M+:M] == cells[j*M+:M];
          first[j] = first[j] & ~repeats;
          novel[j] = novel[j] & ~(repeats && values[k] == values[j]);
        end
        live[j] = first[j] && (`NAME_MOST_CELLS == SLOTS || !taken[`NAME_MOST_CELLS]);
        if (live[j]) taken = taken << 1;
      end

      reference = {1'b0, LABEL_CELL[M-1:0]};
      for (j = SLOTS - 1; j >= 0; j = j - 1) if (listed[j]) reference = {values[j], cells[j*M+:M]};
      for (j = 0; j < SLOTS; j = j + 1)
        {clean_values[j], clean_cells[j*M+:M]} =
            j > 0 && live[j] ? {values[j], cells[j*M+:M]} : reference;
      cleaned = {clean_cells, clean_values, novel, first};
    end
  endfunction

  wire [SLOTS-1:0] names_first;
  assign {cell_o, value_o, distinct_o, names_first} = cleaned(enable_i, cell_i, value_i);
  assign conflict_o = distinct_o & ~names_first;
endmodule

`default_nettype wire
