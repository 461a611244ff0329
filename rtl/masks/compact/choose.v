// The compact family's choice of mask c + a(y) . h(x). Sums with the first slot cancel c, so y is found
// from those alone, and c then from the first slot.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_choose (
    input  wire                           clk_i,
    input  wire [6:0]                     load_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,    // before cut 1; repeated cells agree
    input  wire [`NAME_SLOTS-1:0]         wanted_i,  // before cut 2: the mask bit that each needs
    output wire                           done_o,
    output wire [`NAME_LENGTH-1:0]        mask_o     // after cut 5
);
  localparam integer M = `NAME_M;
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer OTHERS = `NAME_SLOTS - 1;
  localparam [0:0] FEW_LANES = `NAME_LANES < 1 << Q;
  localparam [6:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [(OTHERS+1)*RANK-1:0] h;
  genvar j;
  generate
    for (j = 0; j <= OTHERS; j = j + 1) begin : g_slot
      NAME_quadratic #(.VARIABLES(M), .OUTPUTS(RANK), .MATRIX(`NAME_H_OF_X)) u_h (
          .point_i(cell_i[j*M+:M]), .value_o(h[j*RANK+:RANK]));
    end
  endgenerate

  wire [OTHERS*RANK-1:0] d = h[RANK+:OTHERS*RANK] ^ {OTHERS{h[RANK-1:0]}};

  wire [(OTHERS+1)*RANK-1:0] d_2;
  NAME_delay #((OTHERS + 1) * RANK, REGISTERS, 1, 2) u_d_2 (clk_i, load_i, {d, h[RANK-1:0]}, d_2);

  // Few lanes take the wanted bits at their end, which leaves time for these sums after the cut.
  function [OTHERS:0] relative(input [OTHERS:0] bits, input enable);
    relative = bits ^ {{OTHERS{bits[0] & enable}}, 1'b0};
  endfunction
  wire [OTHERS:0] wanted_2;
  NAME_delay #(OTHERS + 1, REGISTERS, 2) u_wanted_2 (
      clk_i, load_i, relative(wanted_i, !FEW_LANES), wanted_2);

  wire [Q-1:0] y_3, y_4;
  wire c_3;
  NAME_search u_search (
      .clk_i(clk_i), .load_i(load_i), .d_i(d_2), .wanted_i(relative(wanted_2, FEW_LANES)),
      .done_o(done_o), .y_o(y_3), .c_o(c_3));
  NAME_delay #(Q, REGISTERS, 4) u_cut4 (clk_i, load_i, y_3, y_4);

  wire [RANK-1:0] a, a_5;
  wire c, c_5;
  NAME_quadratic #(.VARIABLES(Q), .OUTPUTS(RANK), .MATRIX(`NAME_A_OF_Y)) u_a (
      .point_i(y_4), .value_o(a));
  generate
    if (FEW_LANES) begin : g_c_of_search
      NAME_delay #(1, REGISTERS, 4) u_c (clk_i, load_i, c_3, c);
    end else begin : g_c_of_a
      // This takes longer, but all lanes for one more slot would be far larger.
      wire [RANK-1:0] first_h_4;
      wire first_wanted_4;
      NAME_delay #(RANK + 1, REGISTERS, 3, 4) u_first (
          clk_i, load_i, {d_2[RANK-1:0], wanted_2[0]}, {first_h_4, first_wanted_4});
      assign c = first_wanted_4 ^ (^(a & first_h_4));
      wire unused_c = c_3;
    end
  endgenerate
  NAME_delay #(RANK + 1, REGISTERS, 5) u_cut5 (clk_i, load_i, {a, c}, {a_5, c_5});

  NAME_expand u_expand (.a_i(a_5), .c_i(c_5), .mask_o(mask_o));
endmodule

`default_nettype wire
