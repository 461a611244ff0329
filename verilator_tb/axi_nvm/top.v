// The AXI memory for cells that wear, with its parameters on ports. The testbench is that of
// ../axi.

`include "NAME_axi_ports.vh"
`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module top #(
    parameter integer DEPTH = 21,
    parameter integer ID_WIDTH = 3,
    parameter integer ADDR_WIDTH = 32,
    parameter integer ZERO_INIT = 0,
    parameter integer GUARD = `NAME_HAS_GUARD,
    parameter integer SCRUB_INTERVAL = 0,
    parameter integer COUNTER_BITS = 5,
    parameter integer SEARCH = 8,
    parameter integer MAX_WRITES = 32,
    parameter integer MAX_READS = 2,
    parameter [63:0] BASE_ADDR = ADDR_WIDTH < 32 ? 64'd0 : 64'h80001800
) (
    output wire [31:0] depth_o, id_width_o, addr_width_o, zero_init_o, guard_o, scrub_interval_o,
    output wire [31:0] counter_bits_o, search_o, max_writes_o, max_reads_o,
    output wire [63:0] base_addr_o,

    input  wire ram_gnt_i, ram_rvalid_i,
    output wire idle_o,
    output wire [`NAME_LENGTH-1:0] ram_wmask_o,

    input  wire clk_i, rst_ni, s_axi_awlock, s_axi_awvalid, s_axi_wlast, s_axi_wvalid,
    input  wire s_axi_bready, s_axi_arlock, s_axi_arvalid, s_axi_rready, s_axil_awvalid,
    input  wire s_axil_wvalid, s_axil_bready, s_axil_arvalid, s_axil_rready,
    input  wire [ID_WIDTH-1:0] s_axi_awid, s_axi_arid,
    input  wire [ADDR_WIDTH-1:0] s_axi_awaddr, s_axi_araddr,
    input  wire [7:0] s_axi_awlen, s_axi_arlen,
    input  wire [2:0] s_axi_awsize, s_axi_awprot, s_axi_arsize, s_axi_arprot, s_axil_awprot,
    input  wire [2:0] s_axil_arprot,
    input  wire [1:0] s_axi_awburst, s_axi_arburst,
    input  wire [3:0] s_axi_awcache, s_axi_arcache, s_axil_wstrb,
    input  wire [`NAME_DATA_BITS-1:0] s_axi_wdata,
    input  wire [`NAME_DATA_BITS/8-1:0] s_axi_wstrb,
    input  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_awaddr, s_axil_araddr,
    input  wire [31:0] s_axil_wdata,
    input  wire [`NAME_LENGTH-1:0] ram_rdata_i,
    output wire s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rlast,
    output wire s_axi_rvalid, s_axil_awready, s_axil_wready, s_axil_bvalid, s_axil_arready,
    output wire s_axil_rvalid, irq_o, ram_req_o, ram_we_o,
    output wire [ID_WIDTH-1:0] s_axi_bid, s_axi_rid,
    output wire [1:0] s_axi_bresp, s_axi_rresp, s_axil_bresp, s_axil_rresp,
    output wire [`NAME_DATA_BITS-1:0] s_axi_rdata,
    output wire [31:0] s_axil_rdata,
    output wire [$clog2(DEPTH)-1:0] ram_addr_o,
    output wire [`NAME_LENGTH-1:0] ram_wdata_o
);
  assign depth_o          = DEPTH;
  assign id_width_o       = ID_WIDTH;
  assign addr_width_o     = ADDR_WIDTH;
  assign zero_init_o      = ZERO_INIT;
  assign guard_o          = GUARD;
  assign scrub_interval_o = SCRUB_INTERVAL;
  assign counter_bits_o   = COUNTER_BITS;
  assign search_o         = SEARCH;
  assign max_writes_o     = MAX_WRITES;
  assign max_reads_o      = MAX_READS;
  assign base_addr_o      = BASE_ADDR;

  NAME_axi_nvm #(
      .DEPTH         (DEPTH),
      .ID_WIDTH      (ID_WIDTH),
      .ADDR_WIDTH    (ADDR_WIDTH),
      .ZERO_INIT     (ZERO_INIT),
      .GUARD         (GUARD),
      .SCRUB_INTERVAL(SCRUB_INTERVAL),
      .COUNTER_BITS  (COUNTER_BITS),
      .SEARCH        (SEARCH),
      .MAX_WRITES    (MAX_WRITES),
      .MAX_READS     (MAX_READS),
      .BASE_ADDR     (BASE_ADDR[ADDR_WIDTH-1:0])
  ) u_axi (
      .clk_i       (clk_i),
      .rst_ni      (rst_ni),
      `NAME_AXI_PORTS,
      .irq_o       (irq_o),
      .idle_o      (idle_o),
      .ram_req_o   (ram_req_o),
      .ram_gnt_i   (ram_gnt_i),
      .ram_we_o    (ram_we_o),
      .ram_addr_o  (ram_addr_o),
      .ram_wdata_o (ram_wdata_o),
      .ram_wmask_o (ram_wmask_o),
      .ram_rvalid_i(ram_rvalid_i),
      .ram_rdata_i (ram_rdata_i)
  );
endmodule

`default_nettype wire
