// A generated AXI memory, from `rmstuck gen --name ecc`, in front of a RAM that wears out. The CPU
// speaks AXI4-Lite and has no response codes, so each access is a burst of one beat, and errors
// reach it by interrupt.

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
  localparam [7:0] ONE_BEAT = 8'd0;
  localparam [2:0] FOUR_BYTES = 3'd2;
  localparam [1:0] INCR = 2'd1;

  wire ram_en, ram_we;
  wire [$clog2(DEPTH)-1:0] ram_addr;
  wire [`ecc_LENGTH-1:0] ram_wdata, ram_rdata;

  wire unused_bid, unused_rid, unused_rlast;
  wire [1:0] unused_bresp, unused_rresp, unused_reg_bresp, unused_reg_rresp;

  // The RAM is preloaded, so it must not be zeroed. The firmware starts the scrubber.
  ecc_axi #(
      .DEPTH(DEPTH), .READ_LATENCY(1), .ID_WIDTH(1), .ADDR_WIDTH(28), .ZERO_INIT(0), .GUARD(1),
      .SCRUB_INTERVAL(0), .COUNTER_BITS(24)
  ) u_axi (
      .clk_i(clk_i), .rst_ni(rst_ni), .irq_o(irq_o),

      .s_axi_awid(1'b0), .s_axi_awaddr(awaddr_i), .s_axi_awlen(ONE_BEAT),
      .s_axi_awsize(FOUR_BYTES), .s_axi_awburst(INCR), .s_axi_awlock(1'b0), .s_axi_awcache(4'd0),
      .s_axi_awprot(3'd0), .s_axi_awvalid(awvalid_i), .s_axi_awready(awready_o),
      .s_axi_wdata(wdata_i), .s_axi_wstrb(wstrb_i), .s_axi_wlast(1'b1),
      .s_axi_wvalid(wvalid_i), .s_axi_wready(wready_o),
      .s_axi_bid(unused_bid), .s_axi_bresp(unused_bresp),
      .s_axi_bvalid(bvalid_o), .s_axi_bready(bready_i),
      .s_axi_arid(1'b0), .s_axi_araddr(araddr_i), .s_axi_arlen(ONE_BEAT),
      .s_axi_arsize(FOUR_BYTES), .s_axi_arburst(INCR), .s_axi_arlock(1'b0), .s_axi_arcache(4'd0),
      .s_axi_arprot(3'd0), .s_axi_arvalid(arvalid_i), .s_axi_arready(arready_o),
      .s_axi_rid(unused_rid), .s_axi_rdata(rdata_o), .s_axi_rresp(unused_rresp),
      .s_axi_rlast(unused_rlast), .s_axi_rvalid(rvalid_o), .s_axi_rready(rready_i),

      .s_axil_awaddr(awaddr_i[11:0]), .s_axil_awprot(3'd0),
      .s_axil_awvalid(reg_awvalid_i), .s_axil_awready(reg_awready_o),
      .s_axil_wdata(wdata_i), .s_axil_wstrb(wstrb_i),
      .s_axil_wvalid(reg_wvalid_i), .s_axil_wready(reg_wready_o),
      .s_axil_bresp(unused_reg_bresp), .s_axil_bvalid(reg_bvalid_o), .s_axil_bready(bready_i),
      .s_axil_araddr(araddr_i[11:0]), .s_axil_arprot(3'd0),
      .s_axil_arvalid(reg_arvalid_i), .s_axil_arready(reg_arready_o),
      .s_axil_rdata(reg_rdata_o), .s_axil_rresp(unused_reg_rresp),
      .s_axil_rvalid(reg_rvalid_o), .s_axil_rready(rready_i),

      .ram_en_o(ram_en), .ram_we_o(ram_we), .ram_addr_o(ram_addr), .ram_wdata_o(ram_wdata),
      .ram_rdata_i(ram_rdata));

  worn_ram #(.DEPTH(DEPTH), .WIDTH(`ecc_LENGTH)) u_ram (
      .clk_i(clk_i), .en_i(ram_en), .we_i(ram_we), .addr_i(ram_addr), .wdata_i(ram_wdata),
      .rdata_o(ram_rdata));
endmodule

`default_nettype wire
