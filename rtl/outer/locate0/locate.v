// For a code that corrects no flips, t = 0. It has one parity check over all cells, or none. A word
// that fails the check is not near a codeword, and there is never a flip to locate. The ports are
// those that the other codes need.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    // Bit k: the decoder's cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    // 1: word_i stays as it is until the outputs have been used, as in the quick decoder.
    parameter [0:0] HELD = 1'b0
) (
    input  wire                         clk_i,
    input  wire [`NAME_CUTS-1:0]        load_i,
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check

    // After the cut PLACES:
    output wire                         done_o,   // the other three are worked out
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,  // how many
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  wire syndrome, failed;
  NAME_syndrome u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(
      .WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_SYNDROME), .LAST(`NAME_CUT_PLACES)
  ) u_failed (.clk_i(clk_i), .load_i(load_i), .value_i(syndrome), .value_o(failed));

  assign clean_o = HELD && !syndrome;
  assign done_o = 1'b1;
  assign near_o = ~failed;
  assign count_o = 1'b0;
  assign places_o = 1'b0;
endmodule

`default_nettype wire
