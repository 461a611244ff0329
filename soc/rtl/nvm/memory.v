// The CPU straight on a generated NAME_nvm, from `rmstuck gen --name ecc`, in front of a RAM that
// takes one clock. The CPU has one access open at a time, and offers a write's address and data
// together, so its channels are the controller's request and response with no register between.
// There is no scrubber and no interrupt, and the registers all read as 0.

`include "ecc_params.vh"
`default_nettype none

module memory #(
    parameter integer DEPTH = 2  // words
) (
    input  wire        clk_i,
    input  wire        rst_ni,
    output wire        irq_o,

    // What the two AXI4-Lite ports share.
    input  wire [27:0] awaddr_i,
    input  wire [31:0] wdata_i,
    input  wire [3:0]  wstrb_i,
    input  wire        bready_i,
    input  wire [27:0] araddr_i,
    input  wire        rready_i,

    input  wire        awvalid_i,
    output wire        awready_o,
    input  wire        wvalid_i,
    output wire        wready_o,
    output wire        bvalid_o,
    input  wire        arvalid_i,
    output wire        arready_o,
    output wire        rvalid_o,
    output wire [31:0] rdata_o,

    input  wire        reg_awvalid_i,
    output wire        reg_awready_o,
    input  wire        reg_wvalid_i,
    output wire        reg_wready_o,
    output wire        reg_bvalid_o,
    input  wire        reg_arvalid_i,
    output wire        reg_arready_o,
    output wire        reg_rvalid_o,
    output wire [31:0] reg_rdata_o
);
  localparam integer ADDR = $clog2(DEPTH);
  localparam integer SEARCH = `SOC_SEARCH;

  wire write = awvalid_i & wvalid_i;
  wire req_ready, rsp_valid, rsp_write;
  assign awready_o = req_ready & write;
  assign wready_o  = req_ready & write;
  assign arready_o = req_ready & ~write;
  assign bvalid_o  = rsp_valid & rsp_write;
  assign rvalid_o  = rsp_valid & ~rsp_write;

  wire ram_req, ram_we;
  wire [ADDR-1:0] ram_addr;
  wire [`ecc_LENGTH-1:0] ram_wdata, ram_rdata;

  reg ram_rvalid_q;
  always @(posedge clk_i) ram_rvalid_q <= rst_ni & ram_req;

  wire unused_retried, unused_idle;
  wire [1:0] unused_status;
  wire [`ecc_LENGTH-1:0] unused_stuck, unused_wmask;

  ecc_nvm #(.DEPTH(DEPTH), .GUARD(1), .SEARCH(SEARCH)) u_nvm (
      .clk_i(clk_i), .rst_ni(rst_ni), .idle_o(unused_idle),
      .req_valid_i(write | arvalid_i), .req_ready_o(req_ready), .req_write_i(write),
      .req_addr_i(write ? awaddr_i[2+:ADDR] : araddr_i[2+:ADDR]), .req_data_i(wdata_i),
      .req_be_i(wstrb_i), .req_stuck_i({`ecc_LENGTH{1'b0}}),
      .rsp_valid_o(rsp_valid), .rsp_ready_i(rsp_write ? bready_i : rready_i),
      .rsp_write_o(rsp_write), .rsp_data_o(rdata_o), .rsp_status_o(unused_status),
      .rsp_stuck_o(unused_stuck), .rsp_retried_o(unused_retried),
      .ram_req_o(ram_req), .ram_gnt_i(1'b1), .ram_we_o(ram_we), .ram_addr_o(ram_addr),
      .ram_wdata_o(ram_wdata), .ram_wmask_o(unused_wmask), .ram_rvalid_i(ram_rvalid_q),
      .ram_rdata_i(ram_rdata));

  worn_ram #(.DEPTH(DEPTH), .WIDTH(`ecc_LENGTH)) u_ram (
      .clk_i(clk_i), .en_i(ram_req), .we_i(ram_we), .addr_i(ram_addr), .wdata_i(ram_wdata),
      .rdata_o(ram_rdata));

  wire unused_write;
  plain_port u_registers (
      .clk_i(clk_i), .rst_ni(rst_ni), .write_o(unused_write),
      .awvalid_i(reg_awvalid_i), .awready_o(reg_awready_o),
      .wvalid_i(reg_wvalid_i), .wready_o(reg_wready_o),
      .bvalid_o(reg_bvalid_o), .bready_i(bready_i),
      .arvalid_i(reg_arvalid_i), .arready_o(reg_arready_o),
      .rvalid_o(reg_rvalid_o), .rready_i(rready_i));

  wire unused_addr = ^{awaddr_i, araddr_i};

  assign reg_rdata_o = 32'd0;
  assign irq_o       = 1'b0;
endmodule

`default_nettype wire
