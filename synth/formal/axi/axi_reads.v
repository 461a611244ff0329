// The AR and R channels with their turns, beside any side that stores. The controller is any that
// answers each request once and in order, and has one of that side's requests open at a time.

`include "core_params.vh"
`include "axi.vh"
`default_nettype none

module axi_reads #(
    parameter integer OPEN_READS = 3,
    parameter integer LEN_BITS = 2  // a burst has at most 2^LEN_BITS beats
) (
    input  wire                       clk_i,
    input  wire                       reset_i,
    input  wire [2:0]                 claim_i,
    input  wire                       pick_i,

    input  wire                       open_i,
    input  wire                       arvalid_i,
    input  wire                       arid_i,
    input  wire [5:0]                 araddr_i,
    input  wire [LEN_BITS-1:0]        arlen_i,
    input  wire [2:0]                 arsize_i,
    input  wire [1:0]                 arburst_i,
    input  wire                       rready_i,

    input  wire                       store_request_i,
    input  wire                       store_fetching_i,
    input  wire                       store_keeps_i,
    input  wire                       req_ready_i,
    input  wire                       answers_i,
    input  wire                       rsp_write_i,
    input  wire [`core_DATA_BITS-1:0] rsp_data_i,
    input  wire [1:0]                 rsp_status_i,
    output wire                       fail_o
);
  reg  started_q = 1'b0;
  wire reset = reset_i || !started_q;
  always @(posedge clk_i) started_q <= 1'b1;

  wire request, taken, turn, closing, quiet, req_valid, rsp_ready;
  reg [2:0] open_q;  // requests in the controller
  wire rsp_valid = answers_i && open_q != 3'd0;
  wire rsp_taken = rsp_valid && rsp_ready;
  always @(posedge clk_i) open_q <= reset ? 3'd0 : open_q + {2'd0, req_valid} - {2'd0, rsp_taken};

  wire arready, rvalid, rid, rlast;
  wire [1:0] rresp;
  wire unused_beat, unused_busy, unused_landed, unused_refused;
  wire [1:0] unused_addr, unused_landed_addr;
  wire [`core_DATA_BITS-1:0] rdata;
  core_axi_read #(
      .DEPTH     (3),
      .ID_WIDTH  (1),
      .ADDR_WIDTH(6),
      .OPEN_READS(OPEN_READS)
  ) u_read (
      .clk_i        (clk_i),
      .rst_ni       (!reset),
      .open_i       (open_i),
      .arvalid_i    (arvalid_i),
      .arready_o    (arready),
      .arid_i       (arid_i),
      .araddr_i     (araddr_i),
      .arlen_i      ({{8 - LEN_BITS{1'b0}}, arlen_i}),
      .arsize_i     (arsize_i),
      .arburst_i    (arburst_i),
      .beat_o       (unused_beat),
      .busy_o       (unused_busy),
      .request_o    (request),
      .addr_o       (unused_addr),
      .taken_i      (taken),
      .turn_i       (turn),
      .closing_i    (closing),
      .quiet_i      (quiet),
      .rsp_valid_i  (rsp_valid),
      .rsp_ready_o  (rsp_ready),
      .rsp_data_i   (rsp_data_i),
      .rsp_failed_i (rsp_status_i[1]),
      .rvalid_o     (rvalid),
      .rready_i     (rready_i),
      .rid_o        (rid),
      .rdata_o      (rdata),
      .rresp_o      (rresp),
      .rlast_o      (rlast),
      .landed_o     (unused_landed),
      .landed_addr_o(unused_landed_addr),
      .refused_o    (unused_refused)
  );

  wire unused_store_taken, unused_fetched, unused_written;
  wire [1:0] unused_status;
  core_axi_turns #(
      .OPEN_READS(OPEN_READS)
  ) u_turns (
      .clk_i           (clk_i),
      .rst_ni          (!reset),
      .read_request_i  (request),
      .read_taken_o    (taken),
      .store_request_i (store_request_i),
      .store_fetching_i(store_fetching_i),
      .store_keeps_i   (store_keeps_i),
      .store_taken_o   (unused_store_taken),
      .reads_turn_o    (turn),
      .closing_o       (closing),
      .quiet_o         (quiet),
      .req_valid_o     (req_valid),
      .req_ready_i     (req_ready_i && (turn || open_q == {2'd0, rsp_taken})),
      .rsp_taken_i     (rsp_taken),
      .rsp_write_i     (rsp_write_i),
      .rsp_status_i    (rsp_status_i),
      .fetched_o       (unused_fetched),
      .written_o       (unused_written),
      .status_o        (unused_status)
  );

  wire broken, seen;
  axi_order #(
      .LEN_BITS(LEN_BITS)
  ) u_order (
      .clk_i        (clk_i),
      .reset_i      (reset),
      .starts_i     (arvalid_i && arready),
      .pick_i       (pick_i),
      .id_i         (arid_i),
      .len_i        (arlen_i),
      .valid_i      (rvalid),
      .ready_i      (rready_i),
      .response_id_i(rid),
      .last_i       (rlast),
      .broken_o     (broken),
      .seen_o       (seen)
  );

  wire dropped;
  axi_holds #(
      .BITS(`core_DATA_BITS + 4)
  ) u_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (rvalid),
      .ready_i  (rready_i),
      .payload_i({rid, rdata, rresp, rlast}),
      .broken_o (dropped)
  );

  assign fail_o = claim_i == `AXI_HOLDS ? dropped :
                  claim_i == `AXI_ORDER ? broken : seen && rresp == 2'd0;
endmodule

`default_nettype wire
