// For the encoder: finds a compact mask that has the wanted bit at each listed cell.
//
// A compact mask is named by a bit c and a number y. Its value at cell x is c + a(y) . h(x): the
// dot product over GF(2) of two vectors, whose bits are quadratic in y and in x.
//
// So each slot of the list is an equation in c and y. Adding the equation of slot 0 to each of the
// others cancels c. NAME_search finds the lowest y that satisfies those differences, or as many of
// them in a row as any y does. Then c follows from slot 0, and NAME_expand gives the mask.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_choose (
    input  wire                           clk_i,
    input  wire                           rst_ni,    // only the linear family has a use for it
    input  wire [`NAME_CUTS-1:0]          load_i,    // from NAME_pipeline
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,    // from NAME_slots, before the cut CODEWORD
    input  wire [`NAME_SLOTS-1:0]         wanted_i,  // their mask bits, before the cut WANTED
    output wire                           done_o,    // the search is over
    output wire [`NAME_LENGTH-1:0]        mask_o     // after the cut RECIPE
);
  localparam integer M = `NAME_M;
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam [0:0] FEW_LANES = `NAME_LANES < 1 << Q;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  // ---- The equations. In a relative list, each slot but the first has had the first added to it.

  wire [SLOTS*RANK-1:0] h;
  genvar j;
  generate
    for (j = 0; j < SLOTS; j = j + 1) begin : g_slot
      NAME_quadratic #(.VARIABLES(M), .OUTPUTS(RANK), .MATRIX(`NAME_H_OF_X)) u_h (
          .point_i(cell_i[j*M+:M]), .value_o(h[j*RANK+:RANK]));
    end
  endgenerate

  wire [SLOTS*RANK-1:0] first_h_for_others = {{SLOTS - 1{h[RANK-1:0]}}, {RANK{1'b0}}};
  wire [SLOTS*RANK-1:0] relative_h;
  NAME_delay #(
      .WIDTH(SLOTS * RANK), .REGISTERS(REGISTERS),
      .FIRST(`NAME_CUT_CODEWORD), .LAST(`NAME_CUT_WANTED)
  ) u_relative_h (
      .clk_i(clk_i), .load_i(load_i), .value_i(h ^ first_h_for_others), .value_o(relative_h));

  function automatic [SLOTS-1:0] relative(input [SLOTS-1:0] bits);
    relative = bits ^ {{SLOTS - 1{bits[0]}}, 1'b0};
  endfunction

  // With few lanes, NAME_lanes adds the wanted bits last, so there is time to make them relative
  // after the cut. With all lanes it needs them first, so that is done before the cut.
  wire [SLOTS-1:0] wanted_before_cut = FEW_LANES ? wanted_i : relative(wanted_i);
  wire [SLOTS-1:0] wanted_after_cut;
  NAME_delay #(.WIDTH(SLOTS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_WANTED)) u_wanted (
      .clk_i(clk_i), .load_i(load_i), .value_i(wanted_before_cut), .value_o(wanted_after_cut));
  wire [SLOTS-1:0] relative_wanted = FEW_LANES ? relative(wanted_after_cut) : wanted_after_cut;

  // ---- Find y and c

  wire [Q-1:0] found_y;
  wire found_c;
  NAME_search u_search (
      .clk_i(clk_i), .load_i(load_i), .h_i(relative_h), .wanted_i(relative_wanted),
      .done_o(done_o), .y_o(found_y), .c_o(found_c));

  wire [Q-1:0] y;
  NAME_delay #(.WIDTH(Q), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CHOSEN)) u_y (
      .clk_i(clk_i), .load_i(load_i), .value_i(found_y), .value_o(y));

  wire [RANK-1:0] a;
  NAME_quadratic #(.VARIABLES(Q), .OUTPUTS(RANK), .MATRIX(`NAME_A_OF_Y)) u_a_of_y (
      .point_i(y), .value_o(a));

  wire c;
  generate
    if (FEW_LANES) begin : g_c_of_search
      NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CHOSEN)) u_found_c (
          .clk_i(clk_i), .load_i(load_i), .value_i(found_c), .value_o(c));
    end else begin : g_c_of_a
      // Work c out from the chosen y. Testing slot 0 in every lane would be faster, but far larger.
      wire [RANK-1:0] first_h;
      wire first_wanted;
      NAME_delay #(
          .WIDTH(RANK), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED), .LAST(`NAME_CUT_CHOSEN)
      ) u_first_h (
          .clk_i(clk_i), .load_i(load_i), .value_i(relative_h[RANK-1:0]), .value_o(first_h));
      NAME_delay #(
          .WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED), .LAST(`NAME_CUT_CHOSEN)
      ) u_first_wanted (
          .clk_i(clk_i), .load_i(load_i), .value_i(relative_wanted[0]), .value_o(first_wanted));
      assign c = first_wanted ^ (^(a & first_h));
      wire unused_c = found_c;
    end
  endgenerate

  // ---- Expand the mask

  wire [RANK-1:0] a_at_recipe;
  wire c_at_recipe;
  NAME_delay #(.WIDTH(RANK), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_a (
      .clk_i(clk_i), .load_i(load_i), .value_i(a), .value_o(a_at_recipe));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_c (
      .clk_i(clk_i), .load_i(load_i), .value_i(c), .value_o(c_at_recipe));

  NAME_expand u_expand (.a_i(a_at_recipe), .c_i(c_at_recipe), .mask_o(mask_o));

  wire unused_reset = rst_ni;
endmodule

`default_nettype wire
