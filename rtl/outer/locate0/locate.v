// t = 0: a word is a codeword or it is not.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    parameter [6:0] REGISTERS = 7'd0,  // bit k: cut k of the decoder has a register
    parameter [0:0] HELD = 1'b0        // 1: word_i stays until the outputs have been used
) (
    input  wire                         clk_i,
    input  wire [6:0]                   load_i,   // bit k: the register at cut k takes a value
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check, at once
    // These follow the places' cut.
    output wire                         done_o,
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  wire syndrome, failed;
  NAME_syndrome u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(1), .LAST(3)) u_failed (
      .clk_i(clk_i), .load_i(load_i), .value_i(syndrome), .value_o(failed));

  assign clean_o = HELD && !syndrome;
  assign done_o = 1'b1;
  assign near_o = ~failed;
  assign count_o = 1'b0;
  assign places_o = 1'b0;
endmodule

`default_nettype wire
