// The AW, W and B channels, whatever the scrubber does, with any controller that takes one write at
// a time.

`include "core_params.vh"
`include "axi.vh"
`default_nettype none

module axi_writes (
    input  wire                         clk_i,
    input  wire                         reset_i,
    input  wire [2:0]                   claim_i,
    input  wire                         pick_i,

    input  wire                         open_i,
    input  wire                         awvalid_i,
    input  wire                         awid_i,
    input  wire [5:0]                   awaddr_i,
    input  wire [7:0]                   awlen_i,
    input  wire [2:0]                   awsize_i,
    input  wire [1:0]                   awburst_i,
    input  wire                         wvalid_i,
    input  wire [`core_DATA_BITS/8-1:0] wstrb_i,
    input  wire                         wlast_i,
    input  wire                         bready_i,

    input  wire                         claimed_i,
    input  wire                         in_use_i,
    input  wire                         takes_i,
    input  wire                         fetched_i,
    input  wire                         written_i,
    input  wire                         failed_i,
    output wire                         fail_o
);
  reg  started_q = 1'b0;
  wire reset = reset_i || !started_q;
  always @(posedge clk_i) started_q <= 1'b1;

  wire awready, wready, bvalid, bid, request, write;
  wire [1:0] bresp;
  wire unused_beat, unused_word_free, unused_merged, unused_fetching, unused_refused;
  wire [1:0] unused_addr;
  wire [`core_DATA_BITS/8-1:0] unused_fetch;

  // A write counts until written_i, which comes a clock after the controller may take the next.
  reg  [1:0] open_q;
  wire [1:0] staying = open_q - {1'b0, written_i && open_q != 2'd0};
  wire taken = request && takes_i && staying < 2'd2;
  always @(posedge clk_i) open_q <= reset ? 2'd0 : staying + {1'b0, taken && write};

  core_axi_write #(
      .DEPTH     (3),
      .ID_WIDTH  (1),
      .ADDR_WIDTH(6)
  ) u_write (
      .clk_i      (clk_i),
      .rst_ni     (!reset),
      .open_i     (open_i),
      .awvalid_i  (awvalid_i),
      .awready_o  (awready),
      .awid_i     (awid_i),
      .awaddr_i   (awaddr_i),
      .awlen_i    (awlen_i),
      .awsize_i   (awsize_i),
      .awburst_i  (awburst_i),
      .beat_o     (unused_beat),
      .wvalid_i   (wvalid_i),
      .wready_o   (wready),
      .wstrb_i    (wstrb_i),
      .wlast_i    (wlast_i),
      .bvalid_o   (bvalid),
      .bready_i   (bready_i),
      .bid_o      (bid),
      .bresp_o    (bresp),
      .claimed_i  (claimed_i),
      .in_use_i   (in_use_i),
      .word_free_o(unused_word_free),
      .fetch_o    (unused_fetch),
      .request_o  (request),
      .write_o    (write),
      .addr_o     (unused_addr),
      .merged_o   (unused_merged),
      .fetching_o (unused_fetching),
      .taken_i    (taken),
      .fetched_i  (fetched_i),
      .written_i  (written_i),
      .failed_i   (failed_i),
      .refused_o  (unused_refused)
  );

  wire addresses_broken, seen;
  axi_order u_addresses (
      .clk_i        (clk_i),
      .reset_i      (reset),
      .starts_i     (awvalid_i && awready),
      .pick_i       (pick_i),
      .id_i         (awid_i),
      .len_i        (1'b0),
      .valid_i      (bvalid),
      .ready_i      (bready_i),
      .response_id_i(bid),
      .last_i       (1'b1),
      .broken_o     (addresses_broken),
      .seen_o       (seen)
  );

  wire data_broken, unused_seen;
  axi_order u_data (
      .clk_i        (clk_i),
      .reset_i      (reset),
      .starts_i     (wvalid_i && wready && wlast_i),
      .pick_i       (1'b0),
      .id_i         (1'b0),
      .len_i        (1'b0),
      .valid_i      (bvalid),
      .ready_i      (bready_i),
      .response_id_i(1'b0),
      .last_i       (1'b1),
      .broken_o     (data_broken),
      .seen_o       (unused_seen)
  );

  wire dropped;
  axi_holds #(
      .BITS(3)
  ) u_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (bvalid),
      .ready_i  (bready_i),
      .payload_i({bid, bresp}),
      .broken_o (dropped)
  );

  assign fail_o = claim_i == `AXI_HOLDS ? dropped :
                  claim_i == `AXI_ORDER ? addresses_broken || data_broken : seen && bresp == 2'd0;
endmodule

`default_nettype wire
