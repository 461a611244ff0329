// The rules that are proved of either AXI top as a whole. The RAM returns any word, and a reset may
// come in any clock. With NVM it also stalls and answers at will. The managers are free too, except
// that the register port's holds a write until it is taken. With KEEPS_RULES they keep every rule
// that the RTL asserts.

`include "core_axi_ports.vh"
`include "core_params.vh"
`include "core_axi_map.vh"
`include "axi.vh"
`default_nettype none

module axi_rules #(
    parameter integer NVM = 0,
    parameter integer KEEPS_RULES = 0
) (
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

    input  wire                         ram_gnt_i,
    input  wire                         ram_answers_i,
    input  wire [`core_LENGTH-1:0]      ram_rdata_i,
    output reg                          fail_o
);
  reg  started_q = 1'b0;
  wire reset = reset_i || !started_q;
  always @(posedge clk_i) started_q <= 1'b1;

  wire s_axi_awvalid, s_axi_awready, s_axi_awid, s_axi_wvalid, s_axi_wready, s_axi_wlast;
  wire s_axi_bvalid, s_axi_bid, s_axi_arvalid, s_axi_arready, s_axi_arid;
  wire s_axi_rvalid, s_axi_rid, s_axi_rlast;
  wire s_axil_awvalid, s_axil_awready, s_axil_wvalid, s_axil_wready, s_axil_bvalid;
  wire s_axil_arvalid, s_axil_arready, s_axil_rvalid;
  wire [5:0] s_axi_awaddr, s_axi_araddr;
  wire [7:0] s_axi_awlen, s_axi_arlen;
  wire [2:0] s_axi_awsize, s_axi_arsize;
  wire [1:0] s_axi_awburst, s_axi_arburst, s_axi_bresp, s_axi_rresp, s_axil_bresp, s_axil_rresp;
  wire [`core_DATA_BITS-1:0] s_axi_wdata, s_axi_rdata;
  wire [`core_DATA_BITS/8-1:0] s_axi_wstrb;
  wire [11:0] s_axil_awaddr, s_axil_araddr;
  wire [31:0] s_axil_wdata, s_axil_rdata;
  wire [3:0] s_axil_wstrb;
  wire [3:0] s_axi_awcache = 0, s_axi_arcache = 0;
  wire [2:0] s_axi_awprot = 0, s_axi_arprot = 0, s_axil_awprot = 0, s_axil_arprot = 0;
  wire s_axi_awlock = 0, s_axi_arlock = 0, s_axi_bready = bready_i, s_axi_rready = rready_i;
  wire s_axil_bready = lite_bready_i, s_axil_rready = lite_rready_i;
  wire unused_responses = ^{s_axi_bid, s_axi_bresp, s_axi_rid, s_axi_rdata, s_axi_rresp,
                            s_axi_rlast};

  // The beats that W still owes. A manager that keeps the rules sends just those, the last with
  // WLAST.
  reg [8:0] owed_beats_q;
  always @(posedge clk_i) begin
    if (reset) owed_beats_q <= 9'd0;
    else if (s_axi_awvalid && s_axi_awready) owed_beats_q <= {1'b0, s_axi_awlen} + 9'd1;
    else if (s_axi_wvalid && s_axi_wready) owed_beats_q <= owed_beats_q - 9'd1;
  end
  wire wants_w = wvalid_i && (KEEPS_RULES == 0 || owed_beats_q != 9'd0);
  wire wants_last = KEEPS_RULES == 0 ? wlast_i : owed_beats_q == 9'd1;

  axi_offers #(
      .BITS (20),
      .KEEPS(KEEPS_RULES)
  ) u_aw (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (awvalid_i),
      .wanted_i ({awid_i, awaddr_i, awlen_i, awsize_i, awburst_i}),
      .valid_o  (s_axi_awvalid),
      .ready_i  (s_axi_awready),
      .payload_o({s_axi_awid, s_axi_awaddr, s_axi_awlen, s_axi_awsize, s_axi_awburst})
  );

  axi_offers #(
      .BITS (20),
      .KEEPS(KEEPS_RULES)
  ) u_ar (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (arvalid_i),
      .wanted_i ({arid_i, araddr_i, arlen_i, arsize_i, arburst_i}),
      .valid_o  (s_axi_arvalid),
      .ready_i  (s_axi_arready),
      .payload_o({s_axi_arid, s_axi_araddr, s_axi_arlen, s_axi_arsize, s_axi_arburst})
  );

  axi_offers #(
      .BITS (`core_DATA_BITS + `core_DATA_BITS / 8 + 1),
      .KEEPS(KEEPS_RULES)
  ) u_w (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (wants_w),
      .wanted_i ({wdata_i, wstrb_i, wants_last}),
      .valid_o  (s_axi_wvalid),
      .ready_i  (s_axi_wready),
      .payload_o({s_axi_wdata, s_axi_wstrb, s_axi_wlast})
  );

  axi_offers #(
      .BITS (12),
      .KEEPS(1)
  ) u_lite_aw (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (lite_awvalid_i),
      .wanted_i (lite_awaddr_i),
      .valid_o  (s_axil_awvalid),
      .ready_i  (s_axil_awready),
      .payload_o(s_axil_awaddr)
  );

  axi_offers #(
      .BITS (36),
      .KEEPS(1)
  ) u_lite_w (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (lite_wvalid_i),
      .wanted_i ({lite_wdata_i, lite_wstrb_i}),
      .valid_o  (s_axil_wvalid),
      .ready_i  (s_axil_wready),
      .payload_o({s_axil_wdata, s_axil_wstrb})
  );

  axi_offers #(
      .BITS (12),
      .KEEPS(KEEPS_RULES)
  ) u_lite_ar (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .wants_i  (lite_arvalid_i),
      .wanted_i (lite_araddr_i),
      .valid_o  (s_axil_arvalid),
      .ready_i  (s_axil_arready),
      .payload_o(s_axil_araddr)
  );

  wire irq, ram_req, ram_we;
  wire [1:0] unused_ram_addr;
  wire [`core_LENGTH-1:0] unused_ram_wdata;
  generate
    if (NVM != 0) begin : g_nvm
      reg  unanswered_q;
      wire ram_rvalid = unanswered_q && ram_answers_i;
      always @(posedge clk_i)
        unanswered_q <= !reset && ((ram_req && ram_gnt_i) || (unanswered_q && !ram_answers_i));

      wire unused_idle;
      wire [`core_LENGTH-1:0] unused_ram_wmask;
      core_axi_nvm #(
          .MAX_WRITES    (2),
          .DEPTH         (3),
          .ID_WIDTH      (1),
          .ADDR_WIDTH    (6),
          .SCRUB_INTERVAL(1),
          .COUNTER_BITS  (1)
      ) u_axi (
          .clk_i       (clk_i),
          .rst_ni      (!reset),
          `core_AXI_PORTS,
          .irq_o       (irq),
          .ram_we_o    (ram_we),
          .ram_addr_o  (unused_ram_addr),
          .ram_wdata_o (unused_ram_wdata),
          .ram_rdata_i (ram_rdata_i),
          .idle_o      (unused_idle),
          .ram_req_o   (ram_req),
          .ram_gnt_i   (ram_gnt_i),
          .ram_wmask_o (unused_ram_wmask),
          .ram_rvalid_i(ram_rvalid)
      );
    end else begin : g_sram
      wire unused_handshake = ram_gnt_i ^ ram_answers_i;
      core_axi #(
          .ZERO_INIT     (0),
          .DEPTH         (3),
          .ID_WIDTH      (1),
          .ADDR_WIDTH    (6),
          .SCRUB_INTERVAL(1),
          .COUNTER_BITS  (1)
      ) u_axi (
          .clk_i       (clk_i),
          .rst_ni      (!reset),
          `core_AXI_PORTS,
          .irq_o       (irq),
          .ram_we_o    (ram_we),
          .ram_addr_o  (unused_ram_addr),
          .ram_wdata_o (unused_ram_wdata),
          .ram_rdata_i (ram_rdata_i),
          .ram_en_o    (ram_req)
      );
    end
  endgenerate

  wire [3:0] valids = {s_axi_rvalid, s_axi_bvalid, s_axil_rvalid, s_axil_bvalid};
  wire [5:0] takes = {
    s_axi_awready, s_axi_wready, s_axi_arready, s_axil_awready, s_axil_wready, s_axil_arready
  };

  wire [1:0] dropped;
  axi_holds #(
      .BITS(34)
  ) u_lite_r_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (s_axil_rvalid),
      .ready_i  (lite_rready_i),
      .payload_i({s_axil_rdata, s_axil_rresp}),
      .broken_o (dropped[1])
  );

  axi_holds #(
      .BITS(2)
  ) u_lite_b_holds (
      .clk_i    (clk_i),
      .reset_i  (reset),
      .valid_i  (s_axil_bvalid),
      .ready_i  (lite_bready_i),
      .payload_i(s_axil_bresp),
      .broken_o (dropped[0])
  );

  // Each request to the register port gets one response.
  wire [2:0] starts = {
    s_axil_awvalid && s_axil_awready, s_axil_wvalid && s_axil_wready,
    s_axil_arvalid && s_axil_arready
  };
  wire [2:0] answers = {s_axil_bvalid, s_axil_bvalid, s_axil_rvalid};
  wire [2:0] readies = {lite_bready_i, lite_bready_i, lite_rready_i};
  reg  [2:0] owed_q;
  wire [2:0] still_owed = owed_q & ~readies;
  always @(posedge clk_i) owed_q <= reset ? 3'd0 : starts | still_owed;
  wire miscounted = !reset && (answers != owed_q || |(starts & still_owed));

  // SHUTDOWN.SAFE has been read as 1, and since that read neither port has taken a write address.
  reg  asked_q, safe_q;
  wire ordered = (s_axi_awvalid && s_axi_awready) || starts[2];
  wire safe = safe_q || (asked_q && s_axil_rdata[`core_AXI_SHUTDOWN_SAFE]);
  always @(posedge clk_i) begin
    asked_q <= !reset && !ordered && starts[0] && s_axil_araddr == `core_AXI_SHUTDOWN;
    safe_q  <= !reset && !ordered && safe;
  end

  always @* begin
    case (claim_i)
      `AXI_RESET:     fail_o = reset && (|valids || |takes || irq || ram_req);
      `AXI_REGISTERS: fail_o = miscounted || |dropped;
      `AXI_SAFE:      fail_o = !reset && safe && ram_req && ram_we;
      `AXI_SEEN:      fail_o = !reset && s_axil_rvalid && s_axil_bvalid && safe;
      default:        fail_o = 1'b1;
    endcase
  end
endmodule

`default_nettype wire
