// The recursive family's masks by index, for a sweep through all of them at one a clock. Bit 0 of
// the index complements the mask. The other bits, reversed, number the entries of the mask ROM:
// neighbouring entries differ in few cells, so a sweep in their order would find a fit late.
// A number past the last entry stands for the zero mask.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mask_at (
    input  wire                        clk_i,
    input  wire [`NAME_INDEX_BITS-1:0] index_i,
    output wire [`NAME_LENGTH-1:0]     mask_o    // of the index of the clock before
);
  localparam integer BITS = `NAME_INDEX_BITS;

  wire [BITS-1:0] number;
  assign number[BITS-1] = 1'b0;
  genvar i;
  generate
    for (i = 1; i < BITS; i = i + 1) begin : g_reverse
      assign number[BITS-1-i] = index_i[i];
    end
  endgenerate

  wire [`NAME_ENTRY_BITS-1:0] entry_d;
  wire unused_found;
  wire [`NAME_INDEX_BITS-1:0] unused_number;
  NAME_rom #(.NUMBERED(1)) u_rom (
      .label_i(number), .found_o(unused_found), .number_o(unused_number), .entry_o(entry_d));

  reg [`NAME_ENTRY_BITS-1:0] entry_q;
  reg complement_q;
  always @(posedge clk_i) begin
    entry_q <= entry_d;
    complement_q <= index_i[0];
  end

  // A code for no stuck cells has the zero mask alone, without its complement.
  NAME_expand u_expand (
      .entry_i(entry_q), .complement_i(complement_q), .enable_i(`NAME_STUCK > 0), .mask_o(mask_o));
endmodule

`default_nettype wire
