// The claim about a write, for zero data and a list that is full or all zeros.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module zero_write (
    input  wire [3:0]                       mutant_i,
    // {value, cell} of each slot, then `full`. One port, as its order is that of the search.
    input  wire [`core_SLOTS*(`core_M+1):0] case_i,
    output wire                             fail_o
);
  localparam integer M = `core_M;
  localparam integer SLOTS = `core_SLOTS;

  wire full = case_i[0];
  wire [SLOTS*M-1:0] cells;
  wire [SLOTS-1:0] values, listed, unused_held, allowed;
  genvar j;
  generate
    for (j = 0; j < SLOTS; j = j + 1) begin : g_slot
      wire [M:0] slot = case_i[1+j*(M+1)+:M+1];
      assign {values[j], cells[j*M+:M]} = slot;
      assign allowed[j] = full ? listed[j] : slot == 0;
    end
  endgenerate

  wire [`LIST_BITS-1:0] list = {values, cells, {SLOTS{full}}};
  wire [`core_LENGTH-1:0] word;
  wire [`core_UNMASKED_BITS-1:0] unmasked;
  wire written;
  cells_of u_cells (.list_i(list), .word_i(word), .listed_o(listed), .held_o(unused_held));
  encode u_encode (
      .mutant_i(mutant_i),
      .data_i({`core_DATA_BITS{1'b0}}),
      .list_i(list),
      .word_o(word),
      .unmasked_o(unmasked)
  );
  write_claim u_write (.list_i(list), .word_i(word), .unmasked_i(unmasked), .holds_o(written));

  assign fail_o = &allowed && !written;
endmodule

`default_nettype wire
