// The controller for cells that wear out, with its parameters on ports for the testbench to read.
// The defaults make addresses collide, leave some past the depth, and keep several reads open.

`include "NAME_params.vh"
`default_nettype none

module top #(
    parameter integer DEPTH = 6,
    parameter integer GUARD = 0,
    parameter integer SEARCH = 256,
    parameter integer MAX_WRITES = 32,
    parameter integer MAX_READS = 3
) (
    output wire [31:0]                      depth_o, guard_o, search_o, max_writes_o, max_reads_o,

    input  wire                             clk_i, rst_ni, req_valid_i, req_write_i, rsp_ready_i,
    input  wire                             ram_gnt_i, ram_rvalid_i,
    input  wire [$clog2(DEPTH)-1:0]         req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0]       req_data_i,
    input  wire [(`NAME_DATA_BITS+7)/8-1:0] req_be_i,
    input  wire [`NAME_LENGTH-1:0]          req_stuck_i, ram_rdata_i,

    output wire                             req_ready_o, rsp_valid_o, rsp_write_o, rsp_retried_o,
    output wire                             ram_req_o, ram_we_o, idle_o,
    output wire [`NAME_DATA_BITS-1:0]       rsp_data_o,
    output wire [1:0]                       rsp_status_o,
    output wire [$clog2(DEPTH)-1:0]         ram_addr_o,
    output wire [`NAME_LENGTH-1:0]          rsp_stuck_o, ram_wdata_o, ram_wmask_o
);
  assign depth_o      = DEPTH;
  assign guard_o      = GUARD;
  assign search_o     = SEARCH;
  assign max_writes_o = MAX_WRITES;
  assign max_reads_o  = MAX_READS;

  NAME_nvm #(
      .DEPTH     (DEPTH),
      .GUARD     (GUARD),
      .SEARCH    (SEARCH),
      .MAX_WRITES(MAX_WRITES),
      .MAX_READS (MAX_READS)
  ) u_nvm (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .req_valid_i  (req_valid_i),
      .req_ready_o  (req_ready_o),
      .req_write_i  (req_write_i),
      .req_addr_i   (req_addr_i),
      .req_data_i   (req_data_i),
      .req_be_i     (req_be_i),
      .req_stuck_i  (req_stuck_i),
      .rsp_valid_o  (rsp_valid_o),
      .rsp_ready_i  (rsp_ready_i),
      .rsp_write_o  (rsp_write_o),
      .rsp_data_o   (rsp_data_o),
      .rsp_status_o (rsp_status_o),
      .rsp_stuck_o  (rsp_stuck_o),
      .rsp_retried_o(rsp_retried_o),
      .ram_req_o    (ram_req_o),
      .ram_gnt_i    (ram_gnt_i),
      .ram_we_o     (ram_we_o),
      .ram_addr_o   (ram_addr_o),
      .ram_wdata_o  (ram_wdata_o),
      .ram_wmask_o  (ram_wmask_o),
      .ram_rvalid_i (ram_rvalid_i),
      .ram_rdata_i  (ram_rdata_i),
      .idle_o       (idle_o)
  );
endmodule

`default_nettype wire
