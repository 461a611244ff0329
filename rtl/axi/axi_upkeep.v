// The writes that do not come from the bus: zeroing and scrubbing. This module joins the two into
// one user of the controller, and of NAME_axi_word, the register for write data. Zeroing goes
// first: while it is wanted, the scrubber finishes the word in hand and then pauses.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_axi_upkeep #(
    parameter integer DEPTH = 2,     // words in the RAM
    parameter integer ZERO_INIT = 1  // 1 zeroes the RAM after reset, 0 leaves it
) (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,
    input  wire                                     fresh_i,  // the first clock after reset

    // From the registers.
    input  wire                                     zero_word_i,
    input  wire [$clog2(DEPTH)-1:0]                 zero_addr_i,
    input  wire                                     zero_all_i,
    input  wire                                     scrub_i,
    input  wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_i,

    input  wire                                     bus_idle_i,  // no burst or request is open

    // NAME_axi_word.
    output wire                                     claim_o,      // no beat may enter it
    input  wire                                     word_free_i,  // none is in it, or being written
    output wire                                     zero_o,       // clear it
    output wire                                     fetch_o,      // load the response's data

    // With NAME_axi_turns.
    output wire                                     request_o,
    output wire                                     write_o,
    output wire [$clog2(DEPTH)-1:0]                 addr_o,
    input  wire                                     taken_i,
    input  wire                                     quiet_i,
    input  wire                                     fetched_i,
    input  wire                                     written_i,
    input  wire [1:0]                               status_i,
    input  wire [`NAME_M:0]                         checks_i,  // from NAME_axi_tap

    output wire                                     zeroing_o,
    output wire                                     scrubbing_o,  // the scrubber has a word in hand
    output wire                                     watching_o,   // this pass only reads
    output wire                                     rewriting_o,  // a rewrite is in the controller
    output wire                                     restore_o,    // it is the second try
    output wire                                     retry_o,      // a failed rewrite is tried again
    output wire                                     rewritten_o,
    output wire                                     pass_done_o
);
  wire [$clog2(DEPTH)-1:0] zero_addr;
  NAME_axi_zero #(
      .DEPTH    (DEPTH),
      .ZERO_INIT(ZERO_INIT)
  ) u_zero (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_i),
      .word_i     (zero_word_i),
      .addr_i     (zero_addr_i),
      .all_i      (zero_all_i),
      .zeroing_o  (zeroing_o),
      .may_start_i(word_free_i & ~scrubbing_o),
      .request_o  (zero_o),
      .addr_o     (zero_addr),
      .taken_i    (taken_i & zero_o),
      .quiet_i    (quiet_i)
  );

  wire repair, scrub_claim, scrub_request, scrub_write, step, last;
  wire [$clog2(DEPTH)-1:0] scrub_addr;
  NAME_axi_scrub #(
      .DEPTH(DEPTH)
  ) u_scrub (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_i),
      .enable_i   (scrub_i & ~zeroing_o),
      .interval_i (interval_i),
      .repair_i   (repair),
      .bus_idle_i (bus_idle_i),
      .claim_o    (scrub_claim),
      .word_free_i(word_free_i),
      .holding_o  (scrubbing_o),
      .fetch_o    (fetch_o),
      .request_o  (scrub_request),
      .write_o    (scrub_write),
      .addr_o     (scrub_addr),
      .taken_i    (taken_i),
      .fetched_i  (fetched_i),
      .written_i  (written_i),
      .status_i   (status_i),
      .rewriting_o(rewriting_o),
      .restore_o  (restore_o),
      .retry_o    (retry_o),
      .step_o     (step),
      .last_o     (last),
      .rewritten_o(rewritten_o)
  );

  NAME_axi_survey #(
      .DEPTH(DEPTH)
  ) u_survey (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_i),
      .step_i     (step),
      .corrected_i(status_i == `NAME_STATUS_CORRECTED),
      .last_i     (last),
      .checks_i   (checks_i),
      .repair_o   (repair),
      .pass_done_o(pass_done_o)
  );

  assign claim_o    = zeroing_o | scrub_claim;
  assign request_o  = zero_o | scrub_request;
  assign write_o    = zero_o | scrub_write;
  assign addr_o     = zero_o ? zero_addr : scrub_addr;
  assign watching_o = ~repair;
endmodule

`default_nettype wire
