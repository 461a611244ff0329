// ecc_nvm with the signals that an OBI RAM has beyond the handshake: a byte address, byte enables
// for the bytes in which a cell changes, and a manager that is always ready for a response.

`include "ecc_params.vh"
`default_nettype none

module obi_top #(
    parameter integer DEPTH = 2,
    parameter integer GUARD = 0,
    parameter integer MAX_READS = 1,
    parameter integer LANES = (`ecc_LENGTH + 7) / 8
) (
    input  wire                            clk_i, rst_ni, req_valid_i, req_write_i, rsp_ready_i,
    input  wire [$clog2(DEPTH)-1:0]        req_addr_i,
    input  wire [`ecc_DATA_BITS-1:0]       req_data_i,
    input  wire [(`ecc_DATA_BITS+7)/8-1:0] req_be_i,
    input  wire [`ecc_LENGTH-1:0]          req_stuck_i,
    output wire                            req_ready_o, rsp_valid_o, idle_o,
    output wire [`ecc_DATA_BITS-1:0]       rsp_data_o,
    output wire [1:0]                      rsp_status_o,
    output wire [`ecc_LENGTH-1:0]          rsp_stuck_o,

    input  wire                            obi_gnt, obi_rvalid, obi_err,
    input  wire [8*LANES-1:0]              obi_rdata,
    output wire                            obi_req, obi_we, obi_rready,
    output wire [31:0]                     obi_addr,
    output wire [LANES-1:0]                obi_be,
    output wire [8*LANES-1:0]              obi_wdata
);
  wire [$clog2(DEPTH)-1:0] word;
  wire [`ecc_LENGTH-1:0] wdata, wmask;

  ecc_nvm #(.DEPTH(DEPTH), .GUARD(GUARD), .SEARCH(4), .MAX_READS(MAX_READS)) u_nvm (
      .clk_i(clk_i), .rst_ni(rst_ni), .idle_o(idle_o),
      .req_valid_i(req_valid_i), .req_ready_o(req_ready_o), .req_write_i(req_write_i),
      .req_addr_i(req_addr_i), .req_data_i(req_data_i), .req_be_i(req_be_i),
      .req_stuck_i(req_stuck_i),
      .rsp_valid_o(rsp_valid_o), .rsp_ready_i(rsp_ready_i), .rsp_write_o(), .rsp_data_o(rsp_data_o),
      .rsp_status_o(rsp_status_o), .rsp_stuck_o(rsp_stuck_o), .rsp_retried_o(),
      .ram_req_o(obi_req), .ram_gnt_i(obi_gnt), .ram_we_o(obi_we), .ram_addr_o(word),
      .ram_wdata_o(wdata), .ram_wmask_o(wmask), .ram_rvalid_i(obi_rvalid),
      .ram_rdata_i(obi_rdata[`ecc_LENGTH-1:0]));

  wire [8*LANES-1:0] changing = wmask;
  assign obi_rready = 1'b1;
  assign obi_addr   = word * LANES;
  assign obi_wdata  = obi_we ? wdata : 0;

  genvar lane;
  for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
    assign obi_be[lane] = !obi_we || |changing[8*lane+:8];
  end
endmodule

`default_nettype wire
