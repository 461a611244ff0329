// For the pipelined decoder: corrects a label, and gives the recursive mask that it names, if any.
//
// The corrected label is looked up in the mask ROM, and the entry is expanded to a whole word. The
// cut LABEL stands before the ROM and the cut RECIPE after it. A cut is a place where a register
// can stand.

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
  localparam integer WIDTH = `NAME_ENTRY_BITS;
  localparam [LABEL-1:0] COMPLEMENT = 1;  // of a key

  wire [LABEL-1:0] label, key;
  wire enabled;
  NAME_delay #(.WIDTH(LABEL), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL)) u_label (
      .clk_i(clk_i), .load_i(load_i), .value_i(label_i ^ flips_i), .value_o(label));
  NAME_delay #(
      .WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_LABEL), .LAST(`NAME_CUT_RECIPE)
  ) u_enabled (.clk_i(clk_i), .load_i(load_i), .value_i(enable_i), .value_o(enabled));
  NAME_key u_key (.label_i(label), .key_o(key));

  wire found;
  wire [WIDTH-1:0] entry;
  wire [`NAME_INDEX_BITS-1:0] unused_number;
  NAME_rom u_rom (
      .label_i(key & ~COMPLEMENT), .found_o(found), .number_o(unused_number), .entry_o(entry));

  wire [WIDTH-1:0] entry_at_recipe;
  wire complement;
  NAME_delay #(.WIDTH(WIDTH), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_entry (
      .clk_i(clk_i), .load_i(load_i), .value_i(entry), .value_o(entry_at_recipe));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_named (
      .clk_i(clk_i), .load_i(load_i), .value_i(found), .value_o(named_o));
  NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_complement (
      .clk_i(clk_i), .load_i(load_i), .value_i(key[0]), .value_o(complement));

  NAME_expand u_expand (
      .entry_i(entry_at_recipe), .complement_i(complement), .enable_i(enabled & named_o),
      .mask_o(mask_o));
endmodule

`default_nettype wire
