// For the pipelined decoder: corrects a label, and gives the compact mask that it names. Every
// label names one.
//
// A compact mask is named by a bit c and a number y. Its value at cell x is c + a(y) . h(x): the
// dot product over GF(2) of two vectors, whose bits are quadratic in y and in x. The label gives
// the key {y, c}, after which stands the cut LABEL. Then y gives a(y), after which stands the cut
// RECIPE, and NAME_expand gives the mask. A cut is a place where a register can stand.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_lookup #(
    // Bit k: the decoder's cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}}
) (
    input  wire                        clk_i,
    input  wire [`NAME_CUTS-1:0]       load_i,

    // Before the cut LABEL:
    input  wire [`NAME_LABEL_BITS-1:0] label_i,   // as read
    input  wire [`NAME_LABEL_BITS-1:0] flips_i,   // of the label, which arrive later
    input  wire                        enable_i,

    // After the cut RECIPE:
    output wire                        named_o,   // the label names a mask
    output wire [`NAME_LENGTH-1:0]     mask_o     // zero unless enabled and named
);
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer TERMS = `NAME_A_OF_Y_COLUMNS;
  localparam [RANK*TERMS-1:0] A_OF_Y = `NAME_A_OF_Y;

  // The label and its flips are turned into keys apart, so that the late flips pass fewer gates.
  wire [Q:0] key_as_read, key_flips;
  NAME_key u_key_as_read (.label_i(label_i), .key_o(key_as_read));
  NAME_key #(.ONE_HOT(`NAME_CORRECT == 1)) u_key_flips (.label_i(flips_i), .key_o(key_flips));

  wire [Q:0] key;
  wire enabled;
  NAME_delay #(.WIDTH(Q + 1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL)) u_key (
      .clk_i(clk_i), .load_i(load_i), .value_i(key_as_read ^ key_flips), .value_o(key));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL)) u_enabled (
      .clk_i(clk_i), .load_i(load_i), .value_i(enable_i), .value_o(enabled));

  wire [Q-1:0] y = key[Q:1];
  wire c = key[0];
  wire [RANK-1:0] a;

  // The low bits of a are y, and the others are quadratic in it. Working them out three at a
  // time shares their common terms. That is done only where it measured faster: with no register
  // after them, and for t <= 1.
  genvar first, i;
  generate
    if (REGISTERS[`NAME_CUT_RECIPE] || `NAME_CORRECT > 1) begin : g_alone
      NAME_quadratic #(.VARIABLES(Q), .OUTPUTS(RANK), .MATRIX(A_OF_Y)) u_a_of_y (
          .point_i(y), .value_o(a));
    end else begin : g_shared
      assign a[Q-1:0] = y;
      for (first = Q; first < RANK; first = first + 3) begin : g_group
        localparam integer BITS = RANK - first < 3 ? RANK - first : 3;
        wire [(1<<BITS)-1:0] sums;
        NAME_subset_sums #(
            .VARIABLES(Q), .FUNCTIONS(BITS), .MATRIX(A_OF_Y[first*TERMS+:BITS*TERMS])
        ) u_sums (.point_i(y), .sums_o(sums));
        for (i = 0; i < BITS; i = i + 1) begin : g_bit
          assign a[first+i] = sums[1<<i];
        end
        wire unused_sums = &sums;
      end
    end
  endgenerate

  wire [RANK-1:0] a_at_recipe;
  wire c_at_recipe;
  NAME_delay #(.WIDTH(RANK), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_a (
      .clk_i(clk_i), .load_i(load_i), .value_i(enabled ? a : {RANK{1'b0}}), .value_o(a_at_recipe));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_c (
      .clk_i(clk_i), .load_i(load_i), .value_i(c & enabled), .value_o(c_at_recipe));

  NAME_expand u_expand (.a_i(a_at_recipe), .c_i(c_at_recipe), .mask_o(mask_o));

  assign named_o = 1'b1;
endmodule

`default_nettype wire
