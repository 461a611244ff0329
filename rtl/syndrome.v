// The outer code's parity checks: one for each monomial of degree below m - r, in ascending order
// (1, x0, x1, x0 x1, x2, ...). Synthesis drops the sums of the butterfly that no check needs.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_syndrome #(
    parameter integer BITS = `NAME_CHECKS  // bits past the checks are zero
) (
    input  wire [`NAME_LENGTH-1:0] word_i,
    output wire [BITS-1:0]         syndrome_o
);
  wire [`NAME_LENGTH-1:0] sums;
  NAME_fold #(.CELLS(`NAME_LENGTH)) u_fold (
      .word_i(word_i), .along_i({`NAME_M{1'b1}}), .word_o(sums));

  NAME_gather #(.BITS(`NAME_CHECKS), .RUNS(`NAME_CHECK_MAP_ROWS), .MAP(`NAME_CHECK_MAP)) u_checks (
      .word_i(sums), .bits_o(syndrome_o[`NAME_CHECKS-1:0]));

  generate
    if (BITS > `NAME_CHECKS) begin : g_vanished
      assign syndrome_o[BITS-1:`NAME_CHECKS] = {BITS - `NAME_CHECKS{1'b0}};
    end
  endgenerate
endmodule

`default_nettype wire
