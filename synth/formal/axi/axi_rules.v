// The rules that are proved of NAME_axi as a whole. The RAM returns any word at any time, and a
// reset may come in any clock. The managers are free too, except that the register port's keeps a
// write valid until it is taken.

`include "core_params.vh"
`include "axi.vh"
`default_nettype none

module axi_rules (
    input  wire                         clk_i,
    input  wire                         reset_i,
    input  wire [2:0]                   claim_i,

    input  wire                         awvalid_i,
    input  wire                         awid_i,
    input  wire [5:0]                   awaddr_i,
    input  wire [7:0]                   awlen_i,
    input  wire [2:0]                   awsize_i,
    input  wire [1:0]                   awburst_i,
    input  wire                         wvalid_i,
    input  wire [`core_DATA_BITS-1:0]   wdata_i,
    input  wire [`core_DATA_BITS/8-1:0] wstrb_i,
    input  wire                         wlast_i,
    input  wire                         bready_i,
    input  wire                         arvalid_i,
    input  wire                         arid_i,
    input  wire [5:0]                   araddr_i,
    input  wire [7:0]                   arlen_i,
    input  wire [2:0]                   arsize_i,
    input  wire [1:0]                   arburst_i,
    input  wire                         rready_i,

    input  wire                         lite_awvalid_i,
    input  wire [11:0]                  lite_awaddr_i,
    input  wire                         lite_wvalid_i,
    input  wire [31:0]                  lite_wdata_i,
    input  wire [3:0]                   lite_wstrb_i,
    input  wire                         lite_bready_i,
    input  wire                         lite_arvalid_i,
    input  wire [11:0]                  lite_araddr_i,
    input  wire                         lite_rready_i,

    input  wire [`core_LENGTH-1:0]      ram_rdata_i,
    output reg                          fail_o
);
  reg  started_q = 1'b0;
  wire reset = reset_i || !started_q;
  always @(posedge clk_i) started_q <= 1'b1;

  reg  aw_stalled_q, w_stalled_q;
  wire lite_awvalid = lite_awvalid_i || aw_stalled_q;
  wire lite_wvalid = lite_wvalid_i || w_stalled_q;

  wire bvalid, rvalid, irq, ram_en;
  wire unused_bid, unused_rid, unused_rlast;
  wire unused_awready, unused_wready, unused_arready, unused_ram_we;
  wire lite_awready, lite_wready, lite_bvalid, lite_arready, lite_rvalid;
  wire [1:0] lite_bresp, lite_rresp;
  wire [1:0] unused_bresp, unused_rresp, unused_ram_addr;
  wire [`core_DATA_BITS-1:0] unused_rdata;
  wire [31:0] lite_rdata;
  wire [`core_LENGTH-1:0] unused_ram_wdata;
  core_axi #(
      .DEPTH         (3),
      .ID_WIDTH      (1),
      .ADDR_WIDTH    (6),
      .SCRUB_INTERVAL(1),
      .COUNTER_BITS  (1)
  ) u_axi (
      .clk_i         (clk_i),
      .rst_ni        (!reset),
      .s_axi_awid    (awid_i),
      .s_axi_awaddr  (awaddr_i),
      .s_axi_awlen   (awlen_i),
      .s_axi_awsize  (awsize_i),
      .s_axi_awburst (awburst_i),
      .s_axi_awlock  (1'b0),
      .s_axi_awcache (4'd0),
      .s_axi_awprot  (3'd0),
      .s_axi_awvalid (awvalid_i),
      .s_axi_awready (unused_awready),
      .s_axi_wdata   (wdata_i),
      .s_axi_wstrb   (wstrb_i),
      .s_axi_wlast   (wlast_i),
      .s_axi_wvalid  (wvalid_i),
      .s_axi_wready  (unused_wready),
      .s_axi_bid     (unused_bid),
      .s_axi_bresp   (unused_bresp),
      .s_axi_bvalid  (bvalid),
      .s_axi_bready  (bready_i),
      .s_axi_arid    (arid_i),
      .s_axi_araddr  (araddr_i),
      .s_axi_arlen   (arlen_i),
      .s_axi_arsize  (arsize_i),
      .s_axi_arburst (arburst_i),
      .s_axi_arlock  (1'b0),
      .s_axi_arcache (4'd0),
      .s_axi_arprot  (3'd0),
      .s_axi_arvalid (arvalid_i),
      .s_axi_arready (unused_arready),
      .s_axi_rid     (unused_rid),
      .s_axi_rdata   (unused_rdata),
      .s_axi_rresp   (unused_rresp),
      .s_axi_rlast   (unused_rlast),
      .s_axi_rvalid  (rvalid),
      .s_axi_rready  (rready_i),
      .s_axil_awaddr (lite_awaddr_i),
      .s_axil_awprot (3'd0),
      .s_axil_awvalid(lite_awvalid),
      .s_axil_awready(lite_awready),
      .s_axil_wdata  (lite_wdata_i),
      .s_axil_wstrb  (lite_wstrb_i),
      .s_axil_wvalid (lite_wvalid),
      .s_axil_wready (lite_wready),
      .s_axil_bresp  (lite_bresp),
      .s_axil_bvalid (lite_bvalid),
      .s_axil_bready (lite_bready_i),
      .s_axil_araddr (lite_araddr_i),
      .s_axil_arprot (3'd0),
      .s_axil_arvalid(lite_arvalid_i),
      .s_axil_arready(lite_arready),
      .s_axil_rdata  (lite_rdata),
      .s_axil_rresp  (lite_rresp),
      .s_axil_rvalid (lite_rvalid),
      .s_axil_rready (lite_rready_i),
      .irq_o         (irq),
      .ram_en_o      (ram_en),
      .ram_we_o      (unused_ram_we),
      .ram_addr_o    (unused_ram_addr),
      .ram_wdata_o   (unused_ram_wdata),
      .ram_rdata_i   (ram_rdata_i)
  );

  always @(posedge clk_i) begin
    aw_stalled_q <= lite_awvalid && !lite_awready && !reset;
    w_stalled_q  <= lite_wvalid && !lite_wready && !reset;
  end

  wire [3:0] valids = {rvalid, bvalid, lite_rvalid, lite_bvalid};

  wire [1:0] dropped;
  axi_holds #(
      .BITS(34)
  ) u_lite_r_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (lite_rvalid),
      .ready_i  (lite_rready_i),
      .payload_i({lite_rdata, lite_rresp}),
      .broken_o (dropped[1])
  );

  axi_holds #(
      .BITS(2)
  ) u_lite_b_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (lite_bvalid),
      .ready_i  (lite_bready_i),
      .payload_i(lite_bresp),
      .broken_o (dropped[0])
  );

  // Each request to the register port gets one response.
  wire [2:0] starts = {
    lite_awvalid && lite_awready, lite_wvalid && lite_wready, lite_arvalid_i && lite_arready
  };
  wire [2:0] answers = {lite_bvalid, lite_bvalid, lite_rvalid};
  wire [2:0] readies = {lite_bready_i, lite_bready_i, lite_rready_i};
  reg  [2:0] owed_q;
  wire [2:0] still_owed = owed_q & ~readies;
  always @(posedge clk_i) owed_q <= reset ? 3'd0 : starts | still_owed;
  wire miscounted = !reset && (answers != owed_q || |(starts & still_owed));

  always @* begin
    case (claim_i)
      `AXI_RESET:     fail_o = reset && (|valids || irq || ram_en);
      `AXI_REGISTERS: fail_o = miscounted || |dropped;
      `AXI_SEEN:      fail_o = !reset && lite_rvalid && lite_bvalid;
      default:        fail_o = 1'b1;
    endcase
  end
endmodule

`default_nettype wire
