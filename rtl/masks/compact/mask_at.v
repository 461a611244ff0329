// The compact mask that has a given index, a clock later. Mask (y, c) has the index {y, c}.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mask_at (
    input  wire                        clk_i,
    input  wire [`NAME_INDEX_BITS-1:0] index_i,  // bit 0 complements the mask
    output wire [`NAME_LENGTH-1:0]     mask_o    // of the index of the clock before
);
  wire [`NAME_RANK-1:0] a_d;
  reg  [`NAME_RANK-1:0] a_q;
  reg                   c_q;

  NAME_quadratic #(
      .VARIABLES(`NAME_Q),
      .OUTPUTS  (`NAME_RANK),
      .MATRIX   (`NAME_A_OF_Y)
  ) u_a_of_y (
      .point_i(index_i[`NAME_Q:1]),
      .value_o(a_d)
  );

  always @(posedge clk_i) begin
    a_q <= a_d;
    c_q <= index_i[0];
  end

  NAME_expand u_expand (
      .a_i   (a_q),
      .c_i   (c_q),
      .mask_o(mask_o)
  );
endmodule

`default_nettype wire
