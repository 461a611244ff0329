// The combinational encoder as a function, with the faults of its mutants.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module encode (
    input  wire [3:0]                     mutant_i,
    input  wire [`core_DATA_BITS-1:0]     data_i,
    input  wire [`LIST_BITS-1:0]          list_i,
    output reg  [`core_LENGTH-1:0]        word_o,
    output reg  [`core_UNMASKED_BITS-1:0] unmasked_o
);
  localparam integer SLOTS = `core_SLOTS;

  wire unused_ready, unused_valid;
  wire [`core_LENGTH-1:0] word;
  wire [`core_UNMASKED_BITS-1:0] unmasked;
  core_encoder u_encoder (
      .clk_i(1'b0), .rst_ni(1'b1), .in_valid_i(1'b1), .in_ready_o(unused_ready), .data_i(data_i),
      .stuck_en_i(list_i[0+:SLOTS]), .stuck_cell_i(list_i[SLOTS+:SLOTS*`core_M]),
      .stuck_value_i(list_i[`LIST_BITS-1-:SLOTS]), .out_valid_o(unused_valid), .out_ready_i(1'b1),
      .word_o(word), .unmasked_o(unmasked));

  always @* begin
    {word_o, unmasked_o} = {word, unmasked};
    word_o[0] = word[0] ^ (mutant_i == `WRONG_WORD);
    unmasked_o[0] = unmasked[0] ^ (mutant_i == `WRONG_UNMASKED);
  end
endmodule

`default_nettype wire
