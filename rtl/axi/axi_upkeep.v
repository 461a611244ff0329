// What the memory does by itself: it zeroes the RAM after reset, and then scrubs it.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_upkeep #(
    parameter integer DEPTH = 2,         // words in the RAM
    parameter integer READ_LATENCY = 1,  // of the RAM, in clocks
    parameter integer ZERO_INIT = 1      // 1 zeroes the RAM after reset, 0 leaves it
) (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,
    input  wire                                     fresh_i,  // the first clock after reset

    input  wire                                     scrub_i,
    input  wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_i,
    input  wire                                     bus_idle_i,

    // NAME_axi_word.
    output wire                                     claim_o,      // no beat may enter it
    input  wire                                     word_free_i,
    output wire                                     zeroing_o,
    output wire                                     scrubbing_o,  // the scrubber has it
    output wire                                     fetch_o,

    // With NAME_axi_turns.
    output wire                                     request_o,
    output wire                                     write_o,
    output wire [$clog2(DEPTH)-1:0]                 addr_o,
    input  wire                                     taken_i,
    input  wire                                     quiet_i,
    input  wire                                     fetched_i,
    input  wire                                     written_i,
    input  wire [1:0]                               status_i,

    input  wire                                     ram_read_i,  // at this edge
    input  wire [`NAME_LENGTH-1:0]                  ram_rdata_i,

    output wire                                     watching_o,  // this pass only reads
    output wire                                     retry_o,     // a failed rewrite is tried again
    output wire                                     rewritten_o,
    output wire                                     pass_done_o
);
  localparam [1:0] CORRECTED = 2'd1;

  wire zero_request;
  wire step;
  wire last;
  NAME_axi_walk #(
      .DEPTH    (DEPTH),
      .ZERO_INIT(ZERO_INIT)
  ) u_walk (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .fresh_i  (fresh_i),
      .zeroing_o(zeroing_o),
      .request_o(zero_request),
      .taken_i  (taken_i),
      .quiet_i  (quiet_i),
      .step_i   (step),
      .addr_o   (addr_o),
      .last_o   (last)
  );

  wire repair;
  wire scrub_claim;
  wire scrub_request;
  wire scrub_write;
  NAME_axi_scrub u_scrub (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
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
      .taken_i    (taken_i),
      .fetched_i  (fetched_i),
      .written_i  (written_i),
      .status_i   (status_i),
      .retry_o    (retry_o),
      .step_o     (step),
      .rewritten_o(rewritten_o)
  );

  NAME_axi_survey #(
      .DEPTH       (DEPTH),
      .READ_LATENCY(READ_LATENCY)
  ) u_survey (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_i),
      .ram_read_i (ram_read_i),
      .ram_rdata_i(ram_rdata_i),
      .step_i     (step),
      .corrected_i(status_i == CORRECTED),
      .last_i     (last),
      .repair_o   (repair),
      .pass_done_o(pass_done_o)
  );

  assign claim_o    = zeroing_o | scrub_claim;
  assign request_o  = zero_request | scrub_request;
  assign write_o    = zeroing_o | scrub_write;
  assign watching_o = ~repair;
endmodule

`default_nettype wire
