// The quick decoder, as a user instantiates it. It has the ports and results of NAME_decoder, but a
// word that passes every parity check leaves in the clock in which it arrives. Any other word waits
// a few clocks with in_ready_o low, and the sender must keep it unchanged meanwhile.
//
// NAME_quick_core does the work and explains it. This wrapper hides the ports that only the
// controllers use.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_quick_decoder (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        in_valid_i,
    output wire                        in_ready_o,
    input  wire [`NAME_LENGTH-1:0]     word_i,    // must not change until it is accepted

    output wire                        out_valid_o,
    input  wire                        out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]  data_o,    // the data cells as read, if uncorrectable
    output wire [1:0]                  status_o,  // see NAME_status.vh
    output wire [`NAME_FLIPS_BITS-1:0] flips_o    // 0 unless corrected
);
  // If this module were inlined, lint would warn that its functions' variables hide the parent's.
  /* verilator no_inline_module */

  wire [`NAME_LENGTH-1:0] unused_mask;
  wire [`NAME_LABEL_BITS-1:0] unused_key;
  NAME_quick_core #(
      .LENDS(1'b0)
  ) u_core (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .in_valid_i (in_valid_i),
      .in_ready_o (in_ready_o),
      .word_i     (word_i),
      .out_valid_o(out_valid_o),
      .out_ready_i(out_ready_i),
      .data_o     (data_o),
      .status_o   (status_o),
      .flips_o    (flips_o),
      .key_o      (unused_key),
      .lend_next_i(1'b0),
      .lent_key_i ({`NAME_LABEL_BITS{1'b0}}),
      .mask_o     (unused_mask)
  );
endmodule

`default_nettype wire
