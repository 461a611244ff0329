// For the pipelined decoder: corrects a label, and gives the linear mask that it names. Every label
// names one. A register can stand after the corrected label, and after the key made from it.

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
  localparam integer LABEL = `NAME_LABEL_BITS;

  // The zero label names the zero mask.
  wire [LABEL-1:0] corrected = (label_i ^ flips_i) & {LABEL{enable_i}};

  wire [LABEL-1:0] label, key, key_at_recipe;
  NAME_delay #(.WIDTH(LABEL), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL)) u_label (
      .clk_i(clk_i), .load_i(load_i), .value_i(corrected), .value_o(label));
  NAME_key u_key (.label_i(label), .key_o(key));
  NAME_delay #(.WIDTH(LABEL), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_key_at_recipe (
      .clk_i(clk_i), .load_i(load_i), .value_i(key), .value_o(key_at_recipe));
  NAME_expand u_expand (.key_i(key_at_recipe), .mask_o(mask_o));

  assign named_o = 1'b1;
endmodule

`default_nettype wire
