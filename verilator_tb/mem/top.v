// The memory controller, with its parameters on ports for the testbench to read. The defaults make
// addresses collide, leave some past the depth, and let the counters saturate.

`include "NAME_params.vh"
`default_nettype none

module top #(
    parameter integer DEPTH = 14,
    parameter integer READ_LATENCY = 1,
    parameter integer READ_BACKS = 2,
    parameter integer MAX_WRITES = 2 * `NAME_STUCK + 2,
    parameter integer COUNTER_BITS = 3,
    parameter integer QUICK_READS = 0,
    parameter integer GUARD = 0,
    parameter integer LATE_DATA = 0
) (
    output wire [31:0]                    depth_o, read_latency_o, read_backs_o, max_writes_o,
    output wire [31:0]                    counter_bits_o, quick_reads_o, guard_o,

    input  wire                           clk_i, rst_ni, req_valid_i, req_write_i, req_verify_i,
    input  wire                           rsp_ready_i, clear_i,
    input  wire [$clog2(DEPTH)-1:0]       req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0]     req_data_i,
    input  wire [`NAME_SLOTS-1:0]         req_stuck_en_i, req_stuck_value_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] req_stuck_cell_i,
    input  wire [`NAME_LENGTH-1:0]        ram_rdata_i, inject_i,

    output wire                           req_ready_o, rsp_valid_o, rsp_write_o, ram_en_o, ram_we_o,
    output wire [`NAME_DATA_BITS-1:0]     rsp_data_o,
    output wire [1:0]                     rsp_status_o,
    output wire [$clog2(DEPTH)-1:0]       ram_addr_o, failed_addr_o,
    output wire [`NAME_LENGTH-1:0]        ram_wdata_o,
    output wire [COUNTER_BITS-1:0]        corrected_reads_o, uncorrectable_reads_o, retries_o,
    output wire [COUNTER_BITS-1:0]        failed_writes_o
);
  assign depth_o        = DEPTH;
  assign read_latency_o = READ_LATENCY;
  assign read_backs_o   = READ_BACKS;
  assign max_writes_o   = MAX_WRITES;
  assign counter_bits_o = COUNTER_BITS;
  assign quick_reads_o  = QUICK_READS;
  assign guard_o        = GUARD;

  // Late data is right for just as long as the manual asks: from the clock after a write is taken,
  // until req_ready_o is high again.
  reg [`NAME_DATA_BITS-1:0] late_data_q;
  always @(posedge clk_i) begin
    if (req_ready_o) late_data_q <= req_valid_i && req_write_i ? req_data_i : ~late_data_q;
  end

  NAME_mem #(
`ifndef FIRST_RELEASE
      .LATE_DATA   (LATE_DATA),
      .QUICK_READS (QUICK_READS),
      .GUARD       (GUARD),
`endif
      .DEPTH       (DEPTH),
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .MAX_WRITES  (MAX_WRITES),
      .COUNTER_BITS(COUNTER_BITS)
  ) u_mem (
      .clk_i                (clk_i),
      .rst_ni               (rst_ni),
      .req_valid_i          (req_valid_i),
      .req_ready_o          (req_ready_o),
      .req_write_i          (req_write_i),
      .req_addr_i           (req_addr_i),
      .req_data_i           (LATE_DATA != 0 ? late_data_q : req_data_i),
      .req_verify_i         (req_verify_i),
      .req_stuck_en_i       (req_stuck_en_i),
      .req_stuck_cell_i     (req_stuck_cell_i),
      .req_stuck_value_i    (req_stuck_value_i),
      .rsp_valid_o          (rsp_valid_o),
      .rsp_ready_i          (rsp_ready_i),
      .rsp_write_o          (rsp_write_o),
      .rsp_data_o           (rsp_data_o),
      .rsp_status_o         (rsp_status_o),
      .ram_en_o             (ram_en_o),
      .ram_we_o             (ram_we_o),
      .ram_addr_o           (ram_addr_o),
      .ram_wdata_o          (ram_wdata_o),
      .ram_rdata_i          (ram_rdata_i),
      .inject_i             (inject_i),
      .clear_i              (clear_i),
      .corrected_reads_o    (corrected_reads_o),
      .uncorrectable_reads_o(uncorrectable_reads_o),
      .retries_o            (retries_o),
      .failed_writes_o      (failed_writes_o),
      .failed_addr_o        (failed_addr_o)
  );
endmodule

`default_nettype wire
